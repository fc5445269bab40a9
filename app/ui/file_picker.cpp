#include "ui/file_picker.hpp"

#include "core/files.hpp"
#include "core/system.hpp"
#include "core/text.hpp"
#include "ui/widgets.hpp"

#include <imgui_stdlib.h>

#include <algorithm>

namespace fxlab::ui {
namespace {

namespace fs = std::filesystem;

class FilePicker : public Dialog {
public:
    FilePicker(FileRequest request, std::string& folder) : request_(std::move(request)), folder_(folder) {
        std::error_code missing;
        enter(fs::is_directory(folder_, missing) ? fs::path(folder_) : fs::current_path(missing));
        if (saving())
            name_ = *request_.nameToSave + request_.formats.at(0).extension;
    }

    float width() const override { return 38.0f; }

    Outcome show() override {
        text(request_.title, titleText);
        showPlaces();
        bool chosen = showList();
        if (saving())
            showFormats();
        if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) && !std::exchange(focused_, true))
            ImGui::SetKeyboardFocusHere();
        ImGui::SetNextItemWidth(-1.0f);
        if (ImGui::InputTextWithHint("##name", "A name, or a whole path", &name_,
                                     ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll)) {
            chosen = true;
            focused_ = false;
        }
        const bool replacing = !warnedOf_.empty() && warnedOf_ == target();
        if (replacing)
            paragraph(Line("{} exists already.", warnedOf_.filename().string()), {palette::accent});
        chosen |= button(replacing ? "Replace" : saving() ? "Save" : "Open", Lit::Yes);
        ImGui::SameLine();
        if (button("Cancel"))
            return Outcome::Closed;
        return chosen && !name_.empty() ? choose() : Outcome::Open;
    }

private:
    struct Entry {
        bool isFile = false;
        std::string sortKey;
        std::string name;

        bool operator<(const Entry& other) const {
            return std::tie(isFile, sortKey) < std::tie(other.isFile, other.sortKey);
        }
    };

    bool saving() const { return request_.nameToSave.has_value(); }

    bool wanted(const fs::path& path) const {
        return std::ranges::count(request_.formats, extensionOf(path), &ExportFormat::extension) > 0;
    }

    fs::path typedPath() const {
        const bool fromHome = name_ == "~" || name_.starts_with("~/");
        return fromHome ? fs::path(environment("HOME").value_or("") + name_.substr(1)) : fs::path(folder_) / name_;
    }

    fs::path target() const {
        fs::path path = typedPath();
        if (saving() && !wanted(path))
            path += request_.formats.at(format_).extension;
        return path.lexically_normal();
    }

    void enter(const fs::path& folder) {
        std::error_code failed;
        const fs::path resolved = fs::weakly_canonical(folder, failed);
        folder_ = (failed ? folder.lexically_normal() : resolved).string();
        entries_.clear();
        for (fs::directory_iterator file(folder_, failed), end; file != end; file.increment(failed)) {
            std::error_code dangling;
            const std::string name = file->path().filename().string();
            const bool isFile = !file->is_directory(dangling);
            if (!name.starts_with('.') && (!isFile || wanted(name)))
                entries_.push_back({isFile, lowerCase(name), name});
        }
        std::sort(entries_.begin(), entries_.end());
        // A folder that can be listed but not entered shows names that cannot be opened.
        if (!failed && !fs::exists(fs::path(folder_) / ".", failed))
            entries_.clear();
        unreadable_ = failed ? fmt::format("This folder cannot be read: {}.", failed.message()) : "";
    }

    void showPlaces() {
        if (button("Up"))
            enter(fs::path(folder_).parent_path());
        ImGui::SameLine();
        if (button("Home"))
            enter(environment("HOME").value_or("/"));
        ImGui::SameLine();
        ImGui::AlignTextToFramePadding();
        paragraph(folder_, mutedText);
    }

    /// Says whether a file was chosen, by a click on the one that is lit.
    bool showList() {
        const IdScope freshScroll(folder_);
        std::optional<Entry> clicked;
        ImGui::BeginChild("files", {0.0f, glm::clamp(ImGui::GetIO().DisplaySize.y - em(16), em(3), em(20))}, 1);
        ImGuiListClipper rows;
        rows.Begin(static_cast<int>(entries_.size()));
        while (rows.Step()) {
            for (const Entry& entry :
                 std::span(entries_).subspan(rows.DisplayStart, rows.DisplayEnd - rows.DisplayStart)) {
                if (listRow(Line("{}{}", entry.name, entry.isFile ? "" : "/"), litIf(entry.name == name_),
                            entry.isFile ? palette::text : palette::accent))
                    clicked = entry;
            }
        }
        if (!unreadable_.empty())
            paragraph(unreadable_, {palette::failure});
        else if (entries_.empty())
            text("Nothing of this kind is here.", mutedText);
        ImGui::EndChild();
        if (clicked && !clicked->isFile)
            enter(fs::path(folder_) / clicked->name);
        return clicked && clicked->isFile && std::exchange(name_, clicked->name) == clicked->name && !saving();
    }

    void showFormats() {
        for (std::size_t format = 0; format < request_.formats.size(); ++format) {
            const std::string& extension = request_.formats[format].extension;
            if (extensionOf(name_) == extension)
                format_ = format;
            if (format > 0)
                flowFor(extension);
            if (button(extension, litIf(format == format_))) {
                name_ = (wanted(name_) ? fs::path(name_).replace_extension().string() : name_) + extension;
                format_ = format;
            }
        }
        flowFor(request_.formats[format_].description);
        ImGui::AlignTextToFramePadding();
        paragraph(request_.formats[format_].description, mutedText);
    }

    Outcome choose() {
        std::error_code missing;
        if (fs::is_directory(typedPath(), missing)) {
            enter(typedPath());
            name_.clear();
            return Outcome::Open;
        }
        const fs::path path = target();
        const bool exists = fs::exists(path, missing);
        if (missing)
            throw Error("cannot reach {}: {}", path.string(), missing.message());
        if (!saving() && !exists)
            throw Error("{}: there is no such file", path.string());
        if (saving() && exists && std::exchange(warnedOf_, path) != path)
            return Outcome::Open;
        request_.accept(path);
        folder_ = path.parent_path().string();
        return Outcome::Closed;
    }

    FileRequest request_;
    std::string& folder_;
    std::vector<Entry> entries_;
    std::string unreadable_; ///< Why the folder cannot be read, if it cannot.
    std::string name_;
    std::size_t format_ = 0;
    fs::path warnedOf_;
    bool focused_ = false;
};

} // namespace

std::unique_ptr<Dialog> pickFile(FileRequest request, std::string& folder) {
    return std::make_unique<FilePicker>(std::move(request), folder);
}

} // namespace fxlab::ui
