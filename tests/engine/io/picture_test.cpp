#include "core/color.hpp"
#include "core/error.hpp"
#include "core/random.hpp"
#include "io/picture.hpp"
#include "io/png.hpp"
#include "support/catch.hpp"

#include <stb_image_write.h>

#include <array>

namespace fxlab::test {
namespace {

using namespace std::string_literals;

void appendPictureBytes(void* target, void* data, int size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
}

std::vector<std::uint8_t> pictureNoise(std::size_t count) {
    Random random(5);
    std::vector<std::uint8_t> bytes(count);
    for (std::uint8_t& byte : bytes)
        byte = static_cast<std::uint8_t>(random.below(256));
    return bytes;
}

/// One picture of noise in each format.
std::vector<std::string> pictureFiles(int width, int height) {
    const std::vector<std::uint8_t> bytes = pictureNoise(3 * area({width, height}));
    const std::vector<float> light(bytes.begin(), bytes.end());
    std::vector<std::string> files(6);
    stbi_write_png_to_func(appendPictureBytes, &files[0], width, height, 3, bytes.data(), 0);
    stbi_write_bmp_to_func(appendPictureBytes, &files[1], width, height, 3, bytes.data());
    stbi_write_tga_to_func(appendPictureBytes, &files[2], width, height, 3, bytes.data());
    files[3] = files[2].substr(0, 18) + std::string(bytes.begin(), bytes.end());
    files[3][2] = 2; // a TGA without run lengths
    stbi_write_jpg_to_func(appendPictureBytes, &files[4], width, height, 3, bytes.data(), 90);
    stbi_write_hdr_to_func(appendPictureBytes, &files[5], width, height, 3, light.data());
    return files;
}

/// A PNG chunk. stb_image does not read the checksum.
std::string pictureChunk(const std::string& type, const std::string& data) {
    return "\0\0\0"s + static_cast<char>(data.size()) + type + data + "\0\0\0\0"s;
}

} // namespace

TEST_CASE("lossless pictures of odd size keep every pixel, bottom row first", "[picture]") {
    const std::vector<std::uint8_t> bytes = pictureNoise(3 * area({13, 7}));
    const Image image = decodeImage(pictureFiles(13, 7)[GENERATE(0, 1, 2)], "noise");
    REQUIRE(image.size == glm::ivec2(13, 7));
    for (int i = 0; i < 13 * 7; ++i)
        REQUIRE(image.at(i % 13, 6 - i / 13) == glm::u8vec4(bytes[3 * i], bytes[3 * i + 1], bytes[3 * i + 2], 255));
}

TEST_CASE("a BMP stored from the top down is read", "[picture]") {
    std::string file = pictureFiles(4, 2)[1];
    const Image usual = decodeImage(file, "usual");
    file.replace(22, 4, "\xfe\xff\xff\xff");
    CHECK(decodeImage(file, "top down").at(1, 0) == usual.at(1, 1));
}

TEST_CASE("16-bit grey with alpha keeps its precision", "[picture]") {
    const std::string row = "\0\x80\x00\xff\xff\x80\x01\x40\x00"s;
    const std::string file = "\x89PNG\r\n\x1a\n" + pictureChunk("IHDR", "\0\0\0\2\0\0\0\1\x10\4\0\0\0"s) +
                             pictureChunk("IDAT", "\x78\x01\x01\x09\x00\xf6\xff"s + row + "\0\0\0\0"s) +
                             pictureChunk("IEND", "");
    const auto light = std::get<FloatImage>(decodePicture(file, "deep"));
    CHECK(light.at(0, 0).g == Approx(0.21405).epsilon(1e-4));
    CHECK(light.at(1, 0).g > light.at(0, 0).g);
    CHECK(light.at(1, 0).a == Approx(0.25).epsilon(1e-4));
    CHECK(decodeImage(file, "deep").at(1, 0) == glm::u8vec4(128, 128, 128, 64));
}

TEST_CASE("an HDR picture keeps light above white", "[picture]") {
    const std::array light{64.0f, 2.0f, 0.5f};
    std::string file;
    stbi_write_hdr_to_func(appendPictureBytes, &file, 1, 1, 3, light.data());
    CHECK(std::get<FloatImage>(decodePicture(file, "sun")).at(0, 0) == glm::vec4(64.0f, 2.0f, 0.5f, 1.0f));
    CHECK(decodeImage(file, "sun").at(0, 0) == glm::u8vec4(255, 255, 188, 255));
}

TEST_CASE("the EXIF tag turns a picture upright", "[picture]") {
    // Stored as "abc" over "def"; what each value of the tag shows, row by row from the top.
    const std::array<std::string, 8> shown{"abcdef", "cbafed", "fedcba", "defabc",
                                           "adbecf", "daebfc", "fcebda", "cfbead"};
    const int tag = GENERATE(range(1, 9));
    const auto value = static_cast<char>(tag);
    const std::string tiff = tag % 2 == 0 ? "MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0"s + value + "\0\0"s
                                          : "II*\0\x08\0\0\0\1\0\x12\x01\3\0\1\0\0\0"s + value + "\0\0\0"s;
    Image stored({3, 2});
    for (int i = 0; i < 6; ++i)
        stored.at(i % 3, 1 - i / 3) = glm::u8vec4(glm::ivec4('a' + i));
    std::string png = encodePng(stored);
    png.insert(33, pictureChunk("eXIf", tiff));
    const auto upright = std::get<Image>(decodePicture(png, "turned"));
    std::string letters;
    for (int i = 0; i < 6; ++i)
        letters += static_cast<char>(upright.at(i % upright.size.x, upright.size.y - 1 - i / upright.size.x).r);
    CHECK(letters == shown.at(tag - 1));
    CHECK(decodeImage(png, "a texture") == stored);

    std::string jpeg = pictureFiles(3, 2)[4];
    jpeg.insert(20, "\xff\xe1\0"s + static_cast<char>(tiff.size() + 8) + "Exif\0\0"s + tiff);
    CHECK(std::get<Image>(decodePicture(jpeg, "phone")).size == upright.size);
}

TEST_CASE("an image truncated anywhere is refused by name", "[picture]") {
    for (const std::string& file : pictureFiles(GENERATE(4, 12), 5)) {
        CHECK_NOTHROW(decodePicture(file, "whole"));
        CHECK_NOTHROW(decodePicture(file + "padding", "padded"));
        for (std::size_t length = 0; length < file.size(); ++length) {
            CAPTURE(file.substr(0, 3), length, file.size());
            REQUIRE_THROWS_WITH(decodePicture(file.substr(0, length), "part.img"), contains("part.img: "));
        }
    }
}

TEST_CASE("other files, and pictures past the limits, are refused in words", "[picture]") {
    CHECK_THROWS_WITH(decodePicture("", "a"), contains("empty"));
    CHECK_THROWS_WITH(decodePicture("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "a"), contains("not a PNG"));
    const std::string header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n";
    CHECK_THROWS_WITH(decodePicture(header + "-Y 2 +X 20000\n", "a"), contains("limit of 16384"));
    CHECK_THROWS_WITH(decodePicture(header + "-Y 16000 +X 16000\n", "a"), contains("limit"));
}

} // namespace fxlab::test
