#include "fx/noise/slice.hpp"
#include "fx/noise/spectrum.hpp"
#include "points.hpp"
#include "support/catch.hpp"
#include "support/gl.hpp"

#include <algorithm>
#include <complex>

namespace fxlab::test {
namespace {

std::vector<noise::Sample> sampleOnGpu(const noise::Field& field, const std::vector<glm::dvec4>& points) {
    const gl::Buffer input("points", std::vector<glm::vec4>(points.begin(), points.end()));
    const gl::Buffer values("values", points.size() * sizeof(float));
    const gl::Buffer gradients("gradients", points.size() * sizeof(glm::vec4));
    input.bindStorage(0);
    values.bindStorage(1);
    gradients.bindStorage(2);
    noise::FieldProgram({"noise/probe.comp"}).of(field).dispatch(points.size());
    std::vector<noise::Sample> samples(points.size());
    std::ranges::transform(values.read<float>(), gradients.read<glm::vec4>(), samples.begin(),
                           [](float value, glm::vec4 gradient) {
                               return noise::Sample{value, gradient};
                           });
    return samples;
}

/// Over scattered points, the origin, the diagonal and the walls of cells.
double worstGpuError(const noise::Field& field) {
    std::vector<glm::dvec4> points = scatteredPoints(200);
    for (int step = -16; step <= 16; ++step)
        points.insert(points.end(), {glm::dvec4(step / 8.0), glm::dvec4(step, 0.25, 0.25, 0.0)});
    const std::vector<noise::Sample> samples = sampleOnGpu(field, points);
    double worst = 0.0;
    for (std::size_t index = 0; index < points.size(); ++index)
        worst = std::max(worst, difference(samples[index], noise::sample(field, points[index])));
    return worst;
}

} // namespace

TEST_CASE_METHOD(Gl, "every noise on the GPU equals its twin", "[noise]") {
    const int dimensions = GENERATE(2, 3, 4);
    for (const noise::Kind kind : allNoises) {
        CAPTURE(dimensions, kind);
        CHECK(worstGpuError({.kind = kind, .dimensions = dimensions}) < 1e-4);
        CHECK(worstGpuError({.kind = kind, .dimensions = dimensions, .seed = 77, .octaves = 3, .lacunarity = 3}) <
              1e-3);
    }
}

TEST_CASE_METHOD(Gl, "tiles, warps and folded sums on the GPU equal their twins", "[noise]") {
    using enum noise::Kind;
    const glm::dvec4 offset(-1234.53, 0.11, 77.71, 5.29);
    for (const int period : {1, 5, 64}) {
        for (const int dimensions : {2, 3, 4})
            CHECK(worstGpuError({.dimensions = dimensions, .offset = offset, .octaves = 2, .period = period}) < 2e-3);
        for (const noise::Kind kind : {Block, Improved, Worley})
            CHECK(worstGpuError({.kind = kind, .offset = offset, .octaves = 2, .period = period}) < 2e-3);
    }
    CHECK(worstGpuError({.offset = offset, .sum = noise::Sum::Ridges, .octaves = 2, .warp = 0.3f}) < 2e-3);
    CHECK(worstGpuError({.kind = Value, .dimensions = 2, .offset = offset, .warp = 0.3f, .period = 4}) < 2e-3);
    CHECK(worstGpuError({.kind = Worley, .dimensions = 2, .sum = noise::Sum::Turbulence, .octaves = 2}) < 2e-3);
}

TEST_CASE_METHOD(Gl, "improved noise on the GPU gives the values of Perlin's reference", "[noise]") {
    const auto samples = sampleOnGpu({.kind = noise::Kind::Improved},
                                     {{3.14, 42.0, 7.0, 0.0}, {1.25, -3.75, 0.37, 0.0}, {-0.25, -0.5, -0.75, 0.0}});
    CHECK(samples[0].value == Approx(0.136919958784).margin(1e-6));
    CHECK(samples[1].value == Approx(-0.135394175241).margin(1e-6));
    CHECK(samples[2].value == Approx(-0.511976242065).margin(1e-6));
}

TEST_CASE_METHOD(Gl, "noise is as exact after days, and after years, as at the start", "[noise]") {
    const int dimensions = GENERATE(2, 3, 4);
    for (const double days : {7.0, 3650.0}) {
        const glm::dvec4 offset = noise::drift(dimensions, 4.0, days * 86400.0 + 1.0 / 60.0, 0.0);
        for (const noise::Kind kind : smoothNoises) {
            CAPTURE(dimensions, days, kind);
            CHECK(worstGpuError({.kind = kind, .dimensions = dimensions, .offset = offset, .octaves = 4}) < 1e-3);
        }
    }
}

TEST_CASE_METHOD(Gl, "the power spectrum equals a direct Fourier sum", "[noise]") {
    constexpr int side = 16;
    const Raster<float> picture = noise::Slice().read({.kind = noise::Kind::White}, 0.37f, {side, side});
    gl::Texture texture("picture", {.size = picture.size, .format = GL_R32F});
    texture.upload(picture);
    noise::Spectrum spectrum(side);
    const Raster<float> power = spectrum.measure(texture).read<float>();

    const auto hann = [](int index) { return std::pow(std::sin(std::numbers::pi * (index + 0.5) / side), 2.0); };
    for (int bin = 0; bin < side * side; ++bin) {
        const glm::ivec2 cycles = glm::ivec2(bin % side, bin / side) - side / 2;
        std::complex<double> sum;
        for (int y = 0; y < side; ++y)
            for (int x = 0; x < side; ++x)
                sum += picture.at(x, y) * hann(x) * hann(y) *
                       std::polar(1.0, -2.0 * std::numbers::pi * (cycles.x * x + cycles.y * y) / side);
        REQUIRE(power.pixels[bin] == Approx(std::norm(sum / (0.375 * side))).margin(1e-3));
    }
}

TEST_CASE_METHOD(Gl, "gradient noise has a slope at the origin, even with the seed that hashes to zero", "[noise]") {
    const noise::Field field{.kind = GENERATE(noise::Kind::Perlin, noise::Kind::Improved, noise::Kind::Simplex),
                             .dimensions = GENERATE(2, 3, 4),
                             .period = GENERATE(0, 8)};
    CAPTURE(field.kind, field.dimensions, field.period);
    const noise::Sample onCpu = noise::sample(field, glm::dvec4(0.0));
    CHECK(glm::length(onCpu.gradient) > 0.5);
    CHECK(glm::distance(sampleOnGpu(field, {{0.0, 0.0, 0.0, 0.0}}).front().gradient, onCpu.gradient) < 1e-3);
}

} // namespace fxlab::test
