#pragma once

#include "gl/buffer.hpp"

#include <memory>
#include <optional>

namespace fxlab::voxel::detail {

/// Reads a value from the GPU without waiting: it is copied aside, and fetched once a fence says that it is there.
template <class Value>
class LateRead {
public:
    bool pending() const { return fence_ != nullptr; }

    /// Starts to read the value at `byteOffset` in `source`.
    void request(const gl::Buffer& source, std::size_t byteOffset) {
        glCopyNamedBufferSubData(source.id(), copy_.id(), static_cast<GLintptr>(byteOffset), 0, sizeof(Value));
        fence_.reset(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    }

    void cancel() { fence_.reset(); }

    /// The value that was requested, once, if the GPU has got that far.
    std::optional<Value> take() {
        if (!pending() || glClientWaitSync(fence_.get(), GL_SYNC_FLUSH_COMMANDS_BIT, 0) == GL_TIMEOUT_EXPIRED)
            return std::nullopt;
        fence_.reset();
        Value value;
        glGetNamedBufferSubData(copy_.id(), 0, sizeof(Value), &value);
        return value;
    }

private:
    struct DeleteFence {
        void operator()(GLsync fence) const { glDeleteSync(fence); }
    };

    gl::Buffer copy_{"late read", sizeof(Value)};
    std::unique_ptr<std::remove_pointer_t<GLsync>, DeleteFence> fence_;
};

} // namespace fxlab::voxel::detail
