#include "io/png.hpp"
#include "studio/opening.hpp"
#include "studio/tour.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "workshop.hpp"

#include <random>

namespace fxlab::test {

TEST_CASE_METHOD(Workshop, "a scene keeps its settings while another is visited") {
    set("level", "0.25");
    studio.openNeighbour(1);
    settle();
    CHECK(setup().info().id == "second");
    CHECK(value("level") == "0.5");
    CHECK(studio.desk("first")->runner() == nullptr);
    studio.openNeighbour(1);
    settle();
    CHECK(setup().info().id == "first");
    CHECK(value("level") == "0.25");
}

TEST_CASE_METHOD(Workshop, "undo and redo walk through every state that edits went through") {
    std::mt19937 random(7);
    std::vector<std::vector<Value>> states{setup().params.values()};
    for (int edit = 1; edit <= 20; ++edit) {
        if (random() % 2 == 0)
            set("level", std::to_string(0.013 * edit));
        else
            set("cells", std::to_string(10 + edit));
        states.push_back(setup().params.values());
    }
    std::size_t at = states.size() - 1;
    for (int move = 0; move < 150; ++move) {
        const bool back = random() % 5 < (move < 75 ? 4U : 1U);
        back ? studio.undo() : studio.redo();
        at = back ? at - (at > 0 ? 1 : 0) : std::min(at + 1, states.size() - 1);
        settle();
        REQUIRE(setup().params.values() == states[at]);
        REQUIRE(std::to_string(slate().cells) == value("cells"));
    }
}

TEST_CASE_METHOD(Workshop, "a drag is one edit, and undoing it leaves the camera where the user has put it") {
    for (const char* level : {"0.6", "0.7", "0.8"}) {
        setup().params.set("level", level);
        frame(studio::Gesture::Held);
    }
    frame();
    setup().camera.pitch = 33.0f;
    frame();
    studio.undo();
    CHECK(value("level") == "0.5");
    CHECK(setup().camera.pitch == 33.0f);
    CHECK(studio.current()->history.toUndo() == nullptr);
}

TEST_CASE_METHOD(Workshop, "a new speed of orbit does not make the camera jump") {
    for (int step = 0; step < 60; ++step)
        frame();
    player.paused = true;
    const float before = studio.current()->captureAsSeen(Extent::All).camera->yaw;
    set("camera.orbit", "-60");
    CHECK(studio.current()->captureAsSeen(Extent::All).camera->yaw == Approx(before));
}

TEST_CASE_METHOD(Workshop, "a setting that fails is taken back with its cause, and the scene carries on") {
    const TempFolder folder;
    const Slate* running = &slate();
    set("level", "0.95");
    CHECK(lastNotice() == "too bright");
    set("cells", "60");
    CHECK_THAT(lastNotice(), contains("limit of 50"));
    studio::openDrop(studio, std::array{folder.write("empty.stl", "")});
    settle();
    CHECK_THAT(lastNotice(), contains("empty.stl"));

    CHECK(&slate() == running);
    CHECK(setup().capture(Extent::Changed).params.empty());
    CHECK(studio.current()->history.toUndo() == nullptr);
    CHECK(studio.failure().empty());
}

TEST_CASE_METHOD(Workshop, "a scene whose model has gone since it was left opens with its own") {
    studio.desk("second")->setup().params.set("model", "/nowhere/gone.obj");
    studio.desk("second")->setup().params.set("level", "0.1");
    studio.open("second");
    settle();
    CHECK_THAT(lastNotice(), contains("gone.obj"));
    CHECK(value("model") == "cube");
    CHECK(value("level") == "0.1");
}

TEST_CASE_METHOD(Workshop, "work is never thrown away without asking") {
    stroke();
    studio.open("second");
    settle();
    studio.open("first");
    settle();
    CHECK(slate().strokes == 1);

    set("cells", "9");
    REQUIRE(studio.question());
    CHECK(studio.question()->work == "the strokes");
    studio.cancel();
    settle();
    CHECK(value("cells") == "8");
    CHECK(slate().strokes == 1);

    SECTION("a rebuild goes on with consent, which holds for that one alone") {
        set("cells", "9");
        studio.consent();
        settle();
        CHECK(slate().cells == 9);
        CHECK(slate().strokes == 0);
        stroke();
        studio.restart();
        CHECK(studio.question());
    }
    SECTION("quitting asks about a scene that is out of sight") {
        studio.open("second");
        settle();
        studio.quit();
        CHECK_FALSE(studio.finished());
        CHECK(studio.question().value().desk == studio.desk("first"));
        studio.consent();
        CHECK(studio.finished());
    }
}

TEST_CASE_METHOD(Workshop, "strokes and sliders share one history") {
    stroke();
    set("level", "0.2");
    stroke();
    const auto state = [&] { return std::to_string(slate().strokes) + " " + value("level"); };
    for (const char* expected : {"1 0.2", "1 0.5", "0 0.5", "0 0.5"}) {
        studio.undo();
        settle();
        CHECK(state() == expected);
    }
    for (const char* expected : {"1 0.5", "1 0.2", "2 0.2", "2 0.2"}) {
        studio.redo();
        settle();
        CHECK(state() == expected);
    }
}

TEST_CASE_METHOD(Workshop, "a change of quality moves only the values that were at their defaults") {
    studio.desk("second")->setup().params.set("cells", "20");
    studio.setQuality(Quality::Low);
    settle();
    CHECK(slate().cells == 2);
    studio.open("second");
    settle();
    CHECK(setup().quality() == Quality::Low);
    CHECK(slate().cells == 20);
}

TEST_CASE_METHOD(Workshop, "a dropped screenshot brings back its scene, settings and camera") {
    const TempFolder folder;
    set("level", "0.125");
    for (int step = 0; step < 30; ++step)
        frame();
    const Preset seen = studio.current()->captureAsSeen(Extent::All);
    player.screenshot(folder / "shot.png");
    studio.edit(&Setup::reset);
    studio.open("second");
    settle();

    player.paused = true;
    studio::openDrop(studio, std::array{folder / "shot.png"});
    settle();
    CHECK(formatPreset(studio.current()->captureAsSeen(Extent::All)) == formatPreset(seen));
}

TEST_CASE_METHOD(Workshop, "a dropped picture turns the scene to the view that shows it") {
    const TempFolder folder;
    writePng(folder / "plain.png", Image({2, 2}));
    stroke();
    studio::openDrop(studio, std::array{folder / "plain.png"});
    CHECK(value("image").empty()); // it is being read in the background
    settle();
    CHECK_FALSE(studio.question());
    CHECK(slate().strokes == 1);
    CHECK(value("image") == (folder / "plain.png").string());
    CHECK(value("backdrop") == "picture");
}

TEST_CASE_METHOD(Workshop, "the tour goes round the scenes and leaves the user's settings alone") {
    set("level", "0.25");
    studio::Tour tour(studio);
    settle();
    CHECK(value("level") == "0.5");
    while (!studio.hasRequest())
        tour.advance(0.25);
    settle();
    CHECK(setup().info().id == "second");
    tour.skip(1);
    tour.end();
    settle();
    CHECK(studio.current() == studio.desk("first"));
    CHECK(value("level") == "0.25");
}

TEST_CASE_METHOD(Workshop, "a file that is dropped on the tour goes to the user's own desk") {
    const TempFolder folder;
    const bool good = GENERATE(true, false);
    const std::filesystem::path model = folder.write("own.obj", good ? triangleObj : "v 0");
    const studio::Tour tour(studio);
    settle();
    studio::openDrop(studio, {&model, 1});
    for (int turn = 0; turn < 2; ++turn) {
        studio.leaveSpareDesk();
        settle();
    }
    CHECK(studio.current() == studio.desk("first"));
    CHECK(value("model") == (good ? model.string() : "cube"));
}

TEST_CASE_METHOD(Workshop, "leaving a scene in the middle of a stroke ends the stroke") {
    studio.current()->runner()->pointer({.phase = Pointer::Phase::Press}, {8, 8}, {16, 16});
    const Slate& first = slate();
    REQUIRE(first.held);
    studio.openNeighbour(1);
    settle();
    CHECK(!first.held);
}

TEST_CASE_METHOD(Workshop, "what a button does to a parameter can be undone") {
    set("level", "0.25");
    setup().params.actions().front().pressed = true;
    frame();
    REQUIRE(value("level") == "0");
    studio.undo();
    CHECK(value("level") == "0.25");
}

TEST_CASE_METHOD(Workshop, "pause, step and speed rule the clock") {
    const auto steps = [&] { return std::llround(studio.current()->runner()->time() * stepsPerSecond); };
    const auto start = steps();
    player.stepOnce();
    frame();
    frame();
    CHECK(steps() == start + 1);
    player.paused = false;
    player.speed = 0.25;
    for (int count = 0; count < 8; ++count)
        frame();
    CHECK(steps() == start + 3);
}

TEST_CASE_METHOD(Workshop, "a recording has a picture for every two steps") {
    const TempFolder folder;
    player.startRecording(folder / "film.mp4");
    for (int step = 0; step < 12; ++step)
        frame();
    player.stopRecording();
    const ProcessResult probe = runProcess({.program = "ffprobe",
                                            .arguments = {"-v", "error", "-show_entries", "stream=nb_frames,width",
                                                          "-of", "csv=p=0", (folder / "film.mp4").string()}});
    CHECK(probe.output == "16,6\n");
}

} // namespace fxlab::test
