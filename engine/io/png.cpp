#include "io/png.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/preset.hpp"
#include "core/system.hpp"
#include "core/text.hpp"

#include <stb_image_write.h>

namespace fxlab {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1a\n";
constexpr std::size_t pngChunkOverhead = 12; // length, type and checksum
// An iTXt chunk holds UTF-8. After the keyword: not compressed, no language, no translated keyword.
constexpr std::string_view presetChunkStart = "iTXtfxlab\0\0\0\0\0"sv;

std::uint32_t pngChecksum(std::string_view bytes) {
    std::uint32_t crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1U ^ ((crc & 1U) != 0 ? 0xedb88320U : 0U);
    }
    return ~crc;
}

std::string pngNumber(std::size_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U), static_cast<char>(number >> 8U),
            static_cast<char>(number)};
}

/// People share images, and the path of a home folder names its owner.
std::string withoutHomeFolder(std::string_view json) {
    Preset preset;
    try {
        preset = parsePreset(json, "the preset");
    } catch (const Error&) {
        return std::string(json); // text of the caller's own
    }
    bool changed = false;
    for (PresetValue& value : preset.params) {
        const bool uri = value.text.starts_with(fileScheme);
        const std::string path = uri ? percentDecoded(value.text.substr(fileScheme.size())) : value.text;
        if (const std::string shorter = abbreviateHome(path); shorter != path) {
            value.text = uri ? std::string(fileScheme) + percentEncoded(shorter) : shorter;
            changed = true;
        }
    }
    return changed ? formatPreset(preset) : std::string(json);
}

} // namespace

std::string encodePng(const Image& image, std::string_view preset) {
    std::string bytes;
    const auto append = [](void* target, void* data, int size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    };
    // Starting at the last row with a negative stride turns the image over.
    if (image.pixels.empty() || stbi_write_png_to_func(append, &bytes, image.size.x, image.size.y, 4,
                                                       &image.at(0, image.size.y - 1), -4 * image.size.x) == 0)
        throw Error("cannot encode a {}x{} image as PNG", image.size.x, image.size.y);
    if (!preset.empty()) {
        const std::string chunk = std::string(presetChunkStart).append(withoutHomeFolder(preset));
        bytes.insert(bytes.size() - pngChunkOverhead,
                     pngNumber(chunk.size() - 4) + chunk + pngNumber(pngChecksum(chunk)));
    }
    return bytes;
}

void writePng(const std::filesystem::path& path, const Image& image, std::string_view preset) {
    writeFile(path, encodePng(image, preset));
}

std::optional<std::string_view> findPngChunk(std::string_view bytes, std::string_view start) {
    if (!bytes.starts_with(pngSignature))
        return std::nullopt;
    bytes.remove_prefix(pngSignature.size());
    while (bytes.size() >= pngChunkOverhead) {
        std::size_t length = 0;
        for (const char byte : bytes.substr(0, 4))
            length = length << 8U | static_cast<unsigned char>(byte);
        if (length > bytes.size() - pngChunkOverhead)
            break;
        const std::string_view chunk = bytes.substr(4, 4 + length);
        if (chunk.starts_with(start))
            return chunk.substr(start.size());
        bytes.remove_prefix(length + pngChunkOverhead);
    }
    return std::nullopt;
}

std::optional<std::string> presetInPng(std::string_view bytes) {
    return std::optional<std::string>(findPngChunk(bytes, presetChunkStart));
}

} // namespace fxlab
