#include "cli/options.hpp"
#include "scene/runner.hpp"
#include "scenes/list.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>

namespace fxlab::cli {
namespace {

struct SubcommandName {
    Subcommand subcommand;
    const char* name;
    const char* description;
};

constexpr auto subcommandNames = std::to_array<SubcommandName>({
    {Subcommand::List, "list", "Lists scenes, or one scene's parameters, presets and exports."},
    {Subcommand::Render, "render", "Renders the last frame to out.png, or every frame to out_%04d.png, .mp4 or .gif."},
    {Subcommand::Export, "export",
     "Writes a scene's data after the last frame, in the format of the file's extension."},
    {Subcommand::Bench, "bench", "Times a scene, or all of them, after a warm-up."},
    {Subcommand::Shaders, "shaders", "Copies the shaders to a folder, to edit them and run with --shaders."},
});

glm::ivec2 parseSize(std::string_view text) {
    const std::size_t cross = text.find_first_of("xX");
    if (cross == std::string_view::npos)
        throw UsageError("--size: \"{}\" is not a size such as 1280x720", text);
    return {parseWholeNumber("--size", text.substr(0, cross), {1, outputSideLimit}),
            parseWholeNumber("--size", text.substr(cross + 1), {1, outputSideLimit})};
}

Camera parseCamera(const std::string& text) {
    Camera camera;
    const std::array fields{&camera.target.x, &camera.target.y, &camera.target.z, &camera.yaw,
                            &camera.pitch,    &camera.distance, &camera.fov};
    const std::vector<std::string> parts = CLI::detail::split(text, ',');
    if (parts.size() != fields.size())
        throw UsageError("--camera: \"{}\" is not seven numbers: X,Y,Z,YAW,PITCH,DISTANCE,FOV", text);
    const ParamSpec number{.key = "--camera", .type = ParamType::Float, .range = Range{-1000.0, 1000.0}};
    for (std::size_t i = 0; i < fields.size(); ++i)
        *fields[i] = static_cast<float>(std::get<double>(number.parse(parts[i])));
    const Camera drawable = camera.clamped();
    if (drawable.pitch != camera.pitch || drawable.distance != camera.distance || drawable.fov != camera.fov)
        throw UsageError(
            "--camera: \"{}\" is past the limit; the nearest pitch, distance and field of view are {}, {} and {}", text,
            drawable.pitch, drawable.distance, drawable.fov);
    return drawable;
}

/// Declares the options of one subcommand to CLI11, which fills in `options`.
class Grammar {
public:
    Grammar(CLI::App& app, Options& options) : app_(app), options_(options) {}

    void declare() {
        const Subcommand subcommand = options_.subcommand;
        if (subcommand == Subcommand::Shaders) {
            option("FOLDER", "", "Where to copy them", [this](const auto& text) {
                options_.output = text;
            })->required();
            return;
        }
        const bool writes = subcommand == Subcommand::Render || subcommand == Subcommand::Export;
        text("SCENE", "", "A scene's id; `fxlab list` names them", options_.scene)->required(writes);
        if (writes)
            option("-o,--output", "FILE", "The file to write", [this](const auto& text) {
                options_.output = text;
            })->required();
        if (subcommand != Subcommand::List)
            declareSceneOptions();
        if (subcommand == Subcommand::List || subcommand == Subcommand::Bench)
            app_.add_flag("--json", options_.json, "Print JSON");
        if (subcommand == Subcommand::Window) {
            app_.add_flag("--fullscreen", options_.fullscreen, "Fill the screen");
            app_.add_flag("--json", options_.json, "On closing, print the times of the last frames");
        }
        if (subcommand == Subcommand::Render) {
            whole("--fps", "Frames per second of simulated time; by default each step is one", 1, 240, options_.fps);
            whole("--supersample", "Draw at N times the size and shrink; 2 at high quality up to 1920x1080, or else 1",
                  1, 4, options_.supersample);
        }
    }

private:
    using Receiver = std::function<void(const std::string&)>;

    CLI::Option* option(const std::string& name, const char* type, const char* help, const Receiver& receive) {
        CLI::Option* added = app_.add_option_function<std::string>(name, receive, help)->type_name(type);
        return name.starts_with('-') ? added->take_last() : added;
    }

    CLI::Option* text(const std::string& name, const char* type, const char* help, std::optional<std::string>& value) {
        return option(name, type, help, [&value](const std::string& given) { value = given; });
    }

    template <class Number>
    void whole(const char* name, const char* help, double low, double high, std::optional<Number>& value) {
        option(name, "N", help, [=, &value](const std::string& given) {
            value = static_cast<Number>(parseWholeNumber(name, given, {low, high}));
        });
    }

    void declareSceneOptions() {
        text("--preset", "NAME|FILE", "A preset's name, a preset file, or a PNG that fxlab wrote", options_.preset);
        app_.add_option("--set", options_.settings, "Set a parameter (repeats; vectors 1,2,3; colours #ff8800)")
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
        text("--model", "NAME|FILE", "A built-in model, or a model file", options_.model);
        text("--image", "FILE", "An image, for scenes that take one", options_.image);
        option("--size", "WxH", "In pixels", [this](const std::string& given) { options_.size = parseSize(given); });
        whole("--frames", "Steps of 1/60 s to run", options_.subcommand == Subcommand::Export ? 0 : 1, 10'000'000,
              options_.frames);
        whole("--seed", "Seeds everything random", 0, std::numeric_limits<std::uint32_t>::max(), options_.seed);
        option("--quality", "auto|low|medium|high", "Auto is low without a GPU", [this](const std::string& given) {
            std::vector<std::string> names{"auto"};
            names.insert(names.end(), qualityNames.begin(), qualityNames.end());
            if (std::ranges::find(names, given) == names.end())
                throw UsageError("--quality: there is no quality \"{}\"; {}", given, suggestName(given, names));
            options_.quality = given;
        });
        option("--camera", "X,Y,Z,YAW,PITCH,DISTANCE,FOV", "The target, two angles, distance and field of view",
               [this](const std::string& given) { options_.camera = parseCamera(given); });
        text("--shaders", "FOLDER", "Prefer the shaders in this folder", options_.shaders);
    }

    CLI::App& app_;
    Options& options_;
};

std::string subcommandHelp() {
    std::string text = "Subcommands, which need no display (fxlab SUBCOMMAND --help):";
    for (const SubcommandName& each : subcommandNames)
        text += fmt::format("\n  {:<9}{}", each.name, each.description);
    return text;
}

/// A first word that is neither could have been meant as either.
void requireSceneOrSubcommand(const std::string& word) {
    std::vector<std::string> names;
    for (const SubcommandName& each : subcommandNames) {
        if (word == each.name)
            throw UsageError("the subcommand \"{}\" must come before any option", word);
        names.emplace_back(each.name);
    }
    for (const SceneDefinition& scene : sceneList())
        names.push_back(scene.info.id);
    if (std::ranges::find(names, word) == names.end())
        throw UsageError("there is no scene or subcommand \"{}\"; {}", word, suggestName(word, names));
}

[[noreturn]] void refuseArgument(const CLI::App& app, const std::string& argument) {
    if (argument == "-o" || argument.starts_with("--output"))
        throw UsageError("{} has no option {}; `fxlab render` and `fxlab export` write files", app.get_name(),
                         argument);
    if (!argument.starts_with('-'))
        throw UsageError("\"{}\" is one argument too many; see {} --help", argument, app.get_name());
    std::vector<std::string> names;
    for (const CLI::Option* option : app.get_options()) {
        if (option->nonpositional())
            names.push_back(option->get_name());
    }
    const std::string name = argument.substr(0, argument.find('='));
    throw UsageError("{} has no option {}; {}", app.get_name(), name, suggestName(name, names));
}

} // namespace

std::optional<Options> parseOptions(std::vector<std::string> arguments) {
    Options options;
    CLI::App app("A laboratory for real-time GPU effects. With no subcommand it opens the window.", "fxlab");
    const auto* named = std::ranges::find_if(
        subcommandNames, [&](const SubcommandName& each) { return !arguments.empty() && arguments[0] == each.name; });
    if (named != subcommandNames.end()) {
        options.subcommand = named->subcommand;
        app.name(fmt::format("fxlab {}", named->name))->description(named->description);
        arguments.erase(arguments.begin());
    } else {
        app.set_version_flag("--version", "fxlab " FXLAB_VERSION);
        app.footer(subcommandHelp());
    }
    Grammar grammar(app, options);
    grammar.declare();
    try {
        std::ranges::reverse(arguments); // as CLI11 takes them
        app.allow_extras()->parse(arguments);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& failure) {
        if (app.remaining().empty())
            throw UsageError("{}; see {} --help", failure.what(), app.get_name());
    }
    if (options.subcommand == Subcommand::Window && options.scene)
        requireSceneOrSubcommand(*options.scene);
    if (!app.remaining().empty())
        refuseArgument(app, app.remaining().front());
    return options;
}

} // namespace fxlab::cli
