#include "gl/buffer.hpp"

#include "core/error.hpp"
#include "core/math.hpp"
#include "gl/detail/barriers.hpp"
#include "gl/device.hpp"

#include <algorithm>
#include <array>

namespace fxlab::gl {
namespace {

constexpr std::size_t paddingUnit = 16;

// GL refuses an empty buffer or range, and drivers round the size of a block up to a whole vec4.
std::size_t paddedSize(std::size_t bytes) {
    return std::max(divideUp(bytes, paddingUnit) * paddingUnit, paddingUnit);
}

} // namespace

Buffer::Buffer(std::string_view label, const void* data, std::size_t bytes) : bytes_(bytes) {
    requireMemory(label, bytes);
    GLuint name = 0;
    glCreateBuffers(1, &name);
    object_ = Object(Kind::Buffer, name, label, bytes);
    glNamedBufferStorage(name, static_cast<GLsizeiptr>(paddedSize(bytes)), nullptr, GL_DYNAMIC_STORAGE_BIT);
    throwIfOutOfMemory(label);
    if (data == nullptr)
        fill();
    else if (paddedSize(bytes) != bytes)
        uploadValue(std::array<std::byte, paddingUnit>{}, paddedSize(bytes) - paddingUnit);
    if (data != nullptr)
        uploadBytes({static_cast<const std::byte*>(data), bytes}, 0);
}

GLuint Buffer::id() const {
    detail::barrierBefore(detail::anyBufferUse);
    return object_.id();
}

void Buffer::fill(GLuint word) {
    detail::barrierBefore(detail::bufferTransfer);
    // With no value to repeat, drivers clear as fast as memory allows.
    glClearNamedBufferData(object_.id(), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, word == 0 ? nullptr : &word);
}

void Buffer::bindStorage(GLuint binding, std::size_t byteOffset, std::size_t byteCount) const {
    const std::size_t limit = device().limits().storageBlockBytes;
    if (byteCount > limit)
        throw Error("{} takes {} MiB, past this driver's limit of {} MiB for one storage block",
                    labelOf(Kind::Buffer, object_.id()), byteCount >> 20U, limit >> 20U);
    if (byteOffset % 256 != 0)
        device().reportError(fmt::format("{} is bound at an unaligned offset", labelOf(Kind::Buffer, object_.id())));
    glBindBufferRange(GL_SHADER_STORAGE_BUFFER, binding, object_.id(), static_cast<GLintptr>(byteOffset),
                      static_cast<GLsizeiptr>(paddedSize(byteCount)));
}

void Buffer::bindUniform(GLuint binding) const {
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, object_.id());
}

void Buffer::uploadBytes(std::span<const std::byte> data, std::size_t byteOffset) {
    detail::barrierBefore(detail::bufferTransfer);
    glNamedBufferSubData(object_.id(), static_cast<GLintptr>(byteOffset), static_cast<GLsizeiptr>(data.size()),
                         data.data());
}

void Buffer::readBytes(std::span<std::byte> data, std::size_t byteOffset) const {
    countReadback();
    detail::barrierBefore(detail::bufferTransfer);
    if (!data.empty())
        glGetNamedBufferSubData(object_.id(), static_cast<GLintptr>(byteOffset), static_cast<GLsizeiptr>(data.size()),
                                data.data());
    device().throwIfLost();
}

} // namespace fxlab::gl
