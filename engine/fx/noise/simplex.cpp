#include "fx/noise/simplex.hpp"

#include <algorithm>
#include <array>

namespace fxlab::noise {
namespace {

/// One over the greatest possible sum in 2, 3 and 4 dimensions, found numerically.
constexpr std::array simplexScales{70.14, 62.15, 54.36};

double regularSkew(int dimensions) {
    return (std::sqrt(dimensions + 1.0) - 1.0) / dimensions;
}

std::int64_t skewPerPeriod(const Lattice& lattice) {
    return std::llround(regularSkew(lattice.dimensions) * lattice.period);
}

/// A symmetric map, so it carries gradients back as it carries points forward.
glm::dvec4 skew(glm::dvec4 point, const Lattice& lattice) {
    const double factor = lattice.period > 0 ? static_cast<double>(skewPerPeriod(lattice)) / lattice.period
                                             : regularSkew(lattice.dimensions);
    return onAxes(point + factor * componentSum(onAxes(point, lattice)), lattice);
}

glm::dvec4 unskew(glm::dvec4 skewed, const Lattice& lattice) {
    const double factor = regularSkew(lattice.dimensions) / std::sqrt(lattice.dimensions + 1.0);
    return onAxes(skewed - factor * componentSum(skewed), lattice);
}

glm::ivec4 cornerName(glm::ivec4 corner, const Lattice& lattice) {
    if (lattice.period == 0)
        return fromOrigin(corner, lattice);
    const std::int64_t perPeriod = skewPerPeriod(lattice);
    const std::int64_t scale = lattice.period + lattice.dimensions * perPeriod;
    glm::ivec4 name(0);
    for (int axis = 0; axis < lattice.dimensions; ++axis) {
        const std::int64_t place = corner[axis] * scale - perPeriod * componentSum(corner);
        name[axis] = static_cast<int>(wrapped(place, scale * lattice.period));
    }
    return name;
}

} // namespace

Sample simplex(glm::dvec4 point, const Lattice& lattice, double radiusSquared) {
    const glm::dvec4 skewed = skew(point, lattice);
    const glm::dvec4 fraction = glm::fract(skewed);
    std::array axes{0, 1, 2, 3};
    std::ranges::sort(axes,
                      [&](int a, int b) { return fraction[a] != fraction[b] ? fraction[a] > fraction[b] : a < b; });

    Sample sum;
    glm::dvec4 steps(0.0);
    for (int corner = 0; corner <= lattice.dimensions; ++corner) {
        if (corner > 0)
            steps[axes[corner - 1]] = 1.0;
        const glm::ivec4 name = cornerName(cellOf(glm::floor(skewed) + steps), lattice);
        const std::uint32_t bits = nameBits(name, lattice);
        const glm::dvec4 slope = onAxes(signedVector(bits != 0 ? bits : hash(1)), lattice); // zero is no slope
        const glm::dvec4 offset = unskew(fraction - steps, lattice);
        const double ramp = glm::dot(slope, offset);
        const double falloff = std::max(radiusSquared - glm::dot(offset, offset), 0.0);
        const double cubed = falloff * falloff * falloff;
        sum.value += cubed * falloff * ramp;
        sum.gradient += cubed * (falloff * slope - 8.0 * ramp * offset);
    }
    const double scale = simplexScales.at(lattice.dimensions - 2);
    return {scale * sum.value, scale * skew(unskew(sum.gradient, lattice), lattice)};
}

Anchor simplexAnchor(glm::dvec4 point, int dimensions) {
    const Lattice lattice{.dimensions = dimensions};
    const glm::dvec4 skewed = skew(point, lattice);
    return {cellOf(skewed), unskew(glm::fract(skewed), lattice)};
}

} // namespace fxlab::noise
