#pragma once

#include "gl/object.hpp"

#include <ranges>
#include <span>

namespace fxlab::gl {

/// A buffer of fixed size. It is never uninitialised: it starts as zeros or as the data given.
/// Its storage is padded with zeros to a multiple of 16 bytes, which an array's length() in a shader includes.
class Buffer {
public:
    Buffer() = default;
    Buffer(std::string_view label, std::size_t bytes) : Buffer(label, nullptr, bytes) {}

    template <std::ranges::contiguous_range Range>
    Buffer(std::string_view label, const Range& values)
        : Buffer(label, std::ranges::data(values), std::span(values).size_bytes()) {}

    /// For GL calls that this class does not wrap. Ask anew for each, as asking makes what shaders wrote visible.
    GLuint id() const;
    std::size_t bytes() const { return bytes_; }

    template <std::ranges::contiguous_range Range>
    void upload(const Range& values, std::size_t byteOffset = 0) {
        uploadBytes(std::as_bytes(std::span(values)), byteOffset);
    }
    template <class Value>
    void uploadValue(const Value& value, std::size_t byteOffset = 0) {
        uploadBytes(std::as_bytes(std::span(&value, 1)), byteOffset);
    }

    /// Sets every 32-bit word.
    void fill(GLuint word = 0);

    /// Throws, in words, if the buffer is larger than the driver's limit for one storage block.
    void bindStorage(GLuint binding) const { bindStorage(binding, 0, bytes_); }
    /// `byteOffset` must be a multiple of 256, the coarsest alignment that a driver may ask for.
    void bindStorage(GLuint binding, std::size_t byteOffset, std::size_t byteCount) const;
    void bindUniform(GLuint binding) const;
    /// `target` is GL_DRAW_INDIRECT_BUFFER or GL_DISPATCH_INDIRECT_BUFFER.
    void bindCommands(GLenum target) const { glBindBuffer(target, object_.id()); }

    /// Waits for the GPU: for exports and tests, never for a frame.
    template <class Value>
    std::vector<Value> read(std::size_t count, std::size_t byteOffset = 0) const {
        std::vector<Value> values(count);
        readBytes(std::as_writable_bytes(std::span(values)), byteOffset);
        return values;
    }
    template <class Value>
    std::vector<Value> read() const {
        return read<Value>(bytes_ / sizeof(Value));
    }

private:
    Buffer(std::string_view label, const void* data, std::size_t bytes);
    void uploadBytes(std::span<const std::byte> data, std::size_t byteOffset);
    void readBytes(std::span<std::byte> data, std::size_t byteOffset) const;

    Object object_;
    std::size_t bytes_ = 0;
};

} // namespace fxlab::gl
