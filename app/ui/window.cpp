#include "ui/window.hpp"

#include "gl/shader_library.hpp"
#include "scene/benchmark.hpp"
#include "scenes/list.hpp"
#include "ui/actions.hpp"
#include "ui/commands.hpp"
#include "ui/gui.hpp"
#include "ui/menu_bar.hpp"
#include "ui/overlays.hpp"
#include "ui/panel.hpp"
#include "ui/viewport.hpp"
#include "ui/widgets.hpp"

#include <algorithm>
#include <thread>

namespace fxlab::ui {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// Says when a chore is due.
class Every {
public:
    explicit Every(double seconds) : period_(seconds) {}

    bool due() {
        const bool elapsed = Clock::now() - last_ >= period_;
        last_ = elapsed ? Clock::now() : last_;
        return elapsed;
    }

private:
    Seconds period_;
    Clock::time_point last_ = Clock::now();
};

/// The loop of frames.
class Loop {
public:
    Loop(App& app, studio::SettingsFile& settings, std::optional<int> stepLimit)
        : app_(app), settings_(settings), stepLimit_(stepLimit) {}

    /// However it ends, the video is finished and the settings are saved.
    void run() {
        try {
            runFrames();
        } catch (const std::exception&) {
            finish();
            throw;
        }
        finish();
    }

private:
    void runFrames() {
        while (!app_.studio.finished() && !reachedStepLimit()) {
            waitForFrame();
            if (std::exchange(app_.platform.events.closeRequested, false)) {
                app_.dialogs.close();
                app_.studio.quit();
                if (app_.studio.question())
                    app_.platform.reveal();
            }
            const Clock::time_point now = Clock::now();
            const Seconds elapsed = now - std::exchange(lastFrame_, now);
            if (!app_.platform.hidden())
                frame(elapsed.count());
            else if (recording())
                hiddenFrame(elapsed.count());
            if (Platform::contextLost())
                throw Error("the graphics driver has reset the GPU, so the window must close; the settings are saved. "
                            "If it happens again, `fxlab {} --seed 0` opens the scene with its defaults",
                            app_.desk().info().id);
            doChores();
        }
    }

    void finish() {
        app_.player.stopRecording();
        save();
    }

    bool recording() const { return app_.player.recordedSeconds().has_value(); }

    bool reachedStepLimit() {
        const Runner* runner = app_.desk().runner();
        return stepLimit_ && runner != nullptr && std::llround(runner->time() * stepsPerSecond) >= *stepLimit_;
    }

    void waitForFrame() {
        std::this_thread::sleep_until(lastFrame_ + Seconds(app_.platform.shortestFrame()));
        const bool still = app_.player.paused && !app_.studio.waiting() && Clock::now() - lastInput_ > Seconds(1.0);
        app_.platform.poll((app_.platform.hidden() && !recording()) || still ? 0.25 : 0.0);
        const Events& events = app_.platform.events;
        if (!events.keys.empty() || !events.mouse.empty())
            lastInput_ = Clock::now();
    }

    /// The video goes on while there is no window to draw in.
    void hiddenFrame(double seconds) {
        if (app_.tour && !app_.player.paused)
            app_.tour->advance(seconds);
        app_.studio.serve();
        app_.player.advance(seconds, app_.player.size(), studio::Scaling::Fixed, studio::Gesture::None);
    }

    void frame(double seconds) {
        if (!gui_ || gui_->outOfScale()) {
            gui_.reset();
            gui_.emplace(app_.platform);
        }
        app_.escapePressed = false;
        for (const KeyEvent& key : gui_->beginFrame())
            handleKey(app_, key);
        if (const auto dropped = std::exchange(app_.platform.events.dropped, {}); !dropped.empty()) {
            app_.tour.reset();
            app_.attempt([&] { studio::openDrop(app_.studio, dropped); });
        }
        const Region view = showInterface();
        viewport_.place(view, app_.platform);
        viewport_.routePointer(app_);
        if (!app_.tour)
            app_.studio.leaveSpareDesk();
        else if (!app_.player.paused && !app_.dialogs.isOpen() && !app_.studio.question())
            app_.tour->advance(seconds);
        app_.studio.serve();
        if (const auto question = app_.studio.question(); question && !app_.dialogs.isOpen())
            askAboutUnsavedWork(app_, *question);

        const bool held = viewport_.held() || ImGui::IsAnyItemActive();
        viewport_.present(
            app_.player.advance(seconds, viewport_.size(),
                                app_.preferences.adaptResolution ? studio::Scaling::Adaptive : studio::Scaling::Fixed,
                                held ? studio::Gesture::Held : studio::Gesture::None));
        showOverlays(app_, view);
        gui_->endFrame();
        app_.platform.present();
        if (std::exchange(titled_, &app_.desk().info()) != &app_.desk().info())
            app_.platform.setTitle("fxlab - " + titled_->title);
    }

    /// Gives the region that is left for the scene.
    Region showInterface() {
        const glm::vec2 screen = toGlm(ImGui::GetIO().DisplaySize);
        Region view{{0.0f, 0.0f}, screen};
        if (!app_.interfaceHidden && !app_.tour && screen.y > em(8)) {
            const glm::vec2 menus = menuBar_.show(app_);
            view.corner.y = menus.y;
            view.size.y -= view.corner.y;
            if (screen.x > em(30)) {
                const float width = std::min(em(23.5f), std::round(screen.x / 2.0f));
                view.size.x -= width;
                const float top = menus.x > view.size.x ? menus.y : 0.0f;
                panel_.show(app_, {{view.size.x, top}, {width, screen.y - top}});
            }
        }
        app_.dialogs.show();
        return view;
    }

    void doChores() {
        if (shaderCheck_.due()) {
            gl::device().shaders().reloadChanged();
            app_.shaderErrors = gl::device().shaders().errors();
        }
        // Saving as it goes keeps the settings through a crash or a shutdown.
        if (saveCheck_.due() && (updatePreferences() != saved_ || revision() != savedRevision_))
            save();
    }

    std::size_t revision() const {
        std::size_t sum = app_.studio.recentFiles.size();
        for (const auto& desk : app_.studio.desks())
            sum += desk->revision();
        return sum;
    }

    const studio::Preferences& updatePreferences() {
        const Platform& platform = app_.platform;
        app_.preferences.scene = app_.desk().info().id;
        if (!platform.fullScreen() && !platform.hidden())
            app_.preferences.windowSize = glm::round(glm::vec2(platform.pixelSize()) / platform.contentScale());
        return app_.preferences;
    }

    void save() {
        saved_ = updatePreferences();
        savedRevision_ = revision();
        app_.attempt([&] { settings_.save(app_.studio); });
    }

    App& app_;
    studio::SettingsFile& settings_;
    std::optional<int> stepLimit_;
    std::optional<Gui> gui_;
    MenuBar menuBar_;
    Panel panel_;
    Viewport viewport_;
    const SceneInfo* titled_ = nullptr;
    Clock::time_point lastFrame_ = Clock::now();
    Clock::time_point lastInput_ = Clock::now();
    Every shaderCheck_{0.2};
    Every saveCheck_{3.0};
    studio::Preferences saved_;
    std::size_t savedRevision_ = 0;
};

FrameTimes recentFrameTimes(const studio::Costs& costs) {
    std::vector<double> times{costs.interval(0)};
    while (times.size() < studio::Costs::framesKept && costs.interval(times.size()) > 0.0f)
        times.push_back(costs.interval(times.size()));
    return {percentile(times, 0.5), percentile(times, 0.95)};
}

void openFirstScene(studio::Studio& studio, const Launch& launch, const std::string& lastScene) {
    const bool known =
        std::ranges::any_of(studio.desks(), [&](const auto& desk) { return desk->info().id == lastScene; });
    // Options without a scene are for the one that opens on first launch, so that a command always means the same.
    const std::string& fallback = known && !launch.configure ? lastScene : studio.desks().front()->info().id;
    const std::shared_ptr<studio::Desk>& desk = studio.desk(launch.scene.value_or(fallback));
    studio.startAt(desk);
    if (!launch.configure) {
        studio.open(desk->info().id);
        return;
    }
    const auto edit = [&](Setup& setup) {
        setup.reset();
        launch.configure(setup);
    };
    studio.request({desk, edit, studio::Restart::Always, studio::Origin::CommandLine, launch.preset});
}

} // namespace

FrameTimes runWindow(const Launch& launch) {
    studio::Notices notices;
    studio::SettingsFile settings;
    studio::Preferences& preferences = settings.preferences;
    Platform platform(launch.size.value_or(preferences.windowSize),
                      launch.size ? SizeUnit::Pixels : SizeUnit::Unscaled);
    if (launch.screen == Screen::Full)
        platform.toggleFullScreen();

    studio::Studio studio(
        sceneList(), launch.quality ? launch.quality() : preferences.quality.value_or(automaticQuality()), notices);
    settings.restore(studio);
    openFirstScene(studio, launch, preferences.scene);
    App app{platform, preferences, studio};
    Loop(app, settings, launch.frames).run();
    return recentFrameTimes(app.player.costs());
}

} // namespace fxlab::ui
