#include "io/textured_obj.hpp"

#include "io/obj.hpp"
#include "io/png.hpp"

#include <algorithm>

namespace fxlab {
namespace {

/// The file's stem without what a reader would take for a line end, a comment, a folder or an option.
std::string plainStem(const std::filesystem::path& path) {
    std::string stem = path.stem().string();
    std::ranges::replace_if(
        stem, [](unsigned char letter) { return letter < ' ' || letter == '\\' || letter == '#'; }, '_');
    if (stem.starts_with('-') || stem.starts_with(' '))
        stem.front() = '_';
    return stem;
}

constexpr std::string_view materialStart = "# fxlab\nnewmtl paint\n";

/// Whether a .mtl and a .png of this name would replace nothing but an earlier export's, which is not an input.
bool isFreeForCompanions(const std::filesystem::path& folder, const std::string& stem) {
    if (isProtectedInput(folder / (stem + ".mtl")) || isProtectedInput(folder / (stem + ".png")))
        return false;
    std::error_code ignored;
    if (const std::filesystem::path mtl = folder / (stem + ".mtl"); std::filesystem::is_regular_file(mtl, ignored))
        return readFile(mtl).starts_with(materialStart);
    return !std::filesystem::exists(folder / (stem + ".png"), ignored);
}

std::string companionStem(const std::filesystem::path& path) {
    std::string stem = plainStem(path);
    for (int number = 2; !isFreeForCompanions(path.parent_path(), stem); ++number)
        stem = fmt::format("{}-{}", plainStem(path), number);
    return stem;
}

} // namespace

void writeTexturedObj(const std::filesystem::path& path, const Mesh& mesh, const Image& texture, glm::dvec3 origin) {
    const std::string stem = companionStem(path);
    ObjWriter obj(path);
    obj.useLibrary(stem + ".mtl");
    obj.beginObject(plainStem(path));
    obj.useMaterial("paint");
    obj.addMesh(mesh, {.uvs = true}, origin);

    OutputFile png(path.parent_path() / (stem + ".png"));
    png.write(encodePng(texture));
    OutputFile mtl(path.parent_path() / (stem + ".mtl"));
    mtl.print("{}Kd 1 1 1\nKs 0.04 0.04 0.04\nNs 60\nillum 2\nmap_Kd {}.png\n", materialStart, stem);

    obj.flush();
    png.flush();
    mtl.flush();
    png.commit();
    mtl.commit();
    obj.commit();
}

} // namespace fxlab
