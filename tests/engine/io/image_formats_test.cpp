// The forms of each image format, written by ffmpeg or byte by byte.
#include "core/files.hpp"
#include "core/process.hpp"
#include "io/picture.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace fxlab::test {
namespace {

using namespace std::string_literals;

/// The red of each pixel, as a letter, from the top row down.
std::string redLetters(std::string_view file) {
    const Image image = decodeImage(file, "image");
    std::string letters;
    for (int y = image.size.y; y-- > 0;) {
        for (int x = 0; x < image.size.x; ++x)
            letters += image.at(x, y).a == 255 ? static_cast<char>(image.at(x, y).r) : '?';
    }
    return letters;
}

std::string littleEndian(std::initializer_list<int> numbers) {
    return {reinterpret_cast<const char*>(numbers.begin()), 4 * numbers.size()};
}

/// A BMP of 4 by 2 pixels, whose palette has the reds "abcd".
std::string bmpOf(int bits, int compression, const std::string& data, int headerSize = 40) {
    std::string header = littleEndian({headerSize, 4, 2, bits << 16 | 1, compression});
    header.resize(headerSize);
    return "BM" + littleEndian({0, 0, 14 + headerSize + 16}) + header + "\0\0a\0\0\0b\0\0\0c\0\0\0d\0"s + data;
}

TEST_CASE("Images that ffmpeg writes are read as it reads them", "[picture]") {
    const auto [name, pixels, tolerance] = GENERATE(table<std::string, std::string, int>({{"a.webp", "bgra", 0},
                                                                                          {"a.tif", "rgba", 0},
                                                                                          {"a.tif", "rgba64le", 2},
                                                                                          {"a.tif", "yuv444p", 3},
                                                                                          {"a.bmp", "bgra", 0},
                                                                                          {"a.bmp", "rgb565le", 1},
                                                                                          {"a.tga", "bgra", 0},
                                                                                          {"a.tga", "rgb555le", 1}}));
    INFO(name << ' ' << pixels);
    Image image({13, 7});
    for (int i = 0; i < 13 * 7; ++i)
        image.pixels[i] = {10 * (i % 13), 30 * (i / 13), 200 - i,
                           pixels.find('a') == std::string::npos ? 255 : 255 - i};
    const TempFolder folder;
    const std::string source = folder.write("in.png", encodePng(image)).string();
    REQUIRE(runProcess({.program = "ffmpeg",
                        .arguments = {"-i", source, "-lossless", "1", "-pix_fmt", pixels, (folder / name).string()}})
                .status == 0);
    const std::string file = readFile(folder / name);
    if (tolerance > 0) { // the format has lost something
        const ProcessResult decoded = runProcess({.program = "ffmpeg",
                                                  .arguments = {"-i", (folder / name).string(), "-pix_fmt", "rgba",
                                                                "-c:v", "png", "-f", "image2pipe", "-"}});
        image = decodeImage(decoded.output, "ffmpeg's");
    }
    const Image read = decodeImage(file, name);
    REQUIRE(read.size == image.size);
    for (std::size_t i = 0; i < image.pixels.size(); ++i)
        REQUIRE(glm::all(glm::lessThanEqual(glm::abs(glm::ivec4(read.pixels[i]) - glm::ivec4(image.pixels[i])),
                                            glm::ivec4(tolerance))));
    CHECK_THROWS_WITH(decodeImage(file.substr(0, file.size() / 2), name),
                      contains(name + ": ") && contains("truncated"));
}

TEST_CASE("An EXR image keeps its light, and its alpha becomes straight", "[picture]") {
    const std::array planes{2.0f, 0.0f, 0.5f, 0.0f, 64.0f, 1.0f, 1.0f, 0.25f}; // green, blue, red and alpha of two rows
    const TempFolder folder;
    const std::string source =
        folder.write("in.raw", {reinterpret_cast<const char*>(planes.data()), sizeof planes}).string();
    REQUIRE(runProcess({.program = "ffmpeg",
                        .arguments = {"-f", "rawvideo", "-pix_fmt", "gbrapf32le", "-s", "1x2", "-i", source, "-format",
                                      GENERATE("half", "float"), "-compression", "zip16", (folder / "a.exr").string()}})
                .status == 0);
    const std::string file = readFile(folder / "a.exr");
    const auto light = std::get<FloatImage>(decodePicture(file, "a.exr"));
    CHECK(light.at(0, 1) == glm::vec4(64.0f, 2.0f, 0.5f, 1.0f));
    CHECK(light.at(0, 0) == glm::vec4(4.0f, 0.0f, 0.0f, 0.25f));
    CHECK_THROWS_WITH(decodePicture(file.substr(0, file.size() - 9), "a.exr"), contains("truncated"));
}

TEST_CASE("BMP is read with run lengths, small depths and any header", "[picture]") {
    CHECK(redLetters(bmpOf(8, 1, "\3\1\1\2\0\0\0\3\3\2\1\0\0\1"s)) == "dcbabbbc");
    CHECK(redLetters(bmpOf(8, 1, "\0\2\2\1\2\3\0\1"s)) == "aaddaaaa");
    CHECK(redLetters(bmpOf(4, 2, "\4\x12\0\0\0\3\x32\x10\0\1"s)) == "dcbabcbc");
    for (const int headerSize : {16, 40, 52, 64, 124})
        CHECK(redLetters(bmpOf(2, 0, "\x1b\0\0\0\xe4\0\0\0"s, headerSize)) == "dcbaabcd");
    CHECK(redLetters(bmpOf(32, 0, littleEndian({0, 0, 0, 0, 'w' << 16, 'x' << 16, 'y' << 16, 'z' << 16}))) ==
          "wxyz\0\0\0\0"s);
}

TEST_CASE("TGA is read from any corner, and with a colour map that starts late", "[picture]") {
    auto tgaOf = [file = "\0\0\3\0\0\0\0\0\0\0\0\0\2\0\2\0\x08?abcd"s](char descriptor) mutable {
        file[17] = descriptor;
        return file;
    };
    CHECK(redLetters(tgaOf(0x00)) == "cdab");
    CHECK(redLetters(tgaOf(0x10)) == "dcba");
    CHECK(redLetters(tgaOf(0x20)) == "abcd");
    CHECK(redLetters(tgaOf(0x30)) == "badc");
    CHECK(redLetters("\0\1\1\5\0\2\0\x18\0\0\0\0\2\0\1\0\x08\0"s + "\0\0x\0\0y\6\5"s) == "yx");
    CHECK(redLetters("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\1\0\x20\0"s + "\0\0x\0"s) == "x");
}

TEST_CASE("HDR is read with old run lengths, and from any corner", "[picture]") {
    const auto lightOf = [](const std::string& rest) {
        return std::get<FloatImage>(decodePicture("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n" + rest, "a.hdr"));
    };
    const FloatImage wide = lightOf("-Y 1 +X 260\n\x80\x20\x20\x80\1\1\1\3\1\1\1\1");
    CHECK(std::ranges::count(wide.pixels, glm::vec4(0.5f, 0.125f, 0.125f, 1.0f)) == 260);
    const std::string row = "\x80\x80\x80\x81\x80\x80\x80\x82";
    CHECK(lightOf("-Y 1 -X 2\n" + row).at(0, 0).r == 2.0f);
    CHECK(lightOf("+Y 2 +X 1\n" + row).at(0, 0).r == 1.0f);
    CHECK(lightOf("+X 1 -Y 2\n" + row).at(0, 0).r == 2.0f);
}

} // namespace
} // namespace fxlab::test
