#pragma once

#include "io/model/detail/fbx/take.hpp"
#include "io/model/prepared.hpp"

namespace fxlab::model::fbx {

/// The file's Model objects as the nodes of a rig.
class NodeTree {
public:
    /// Adds the nodes to `prepared`, and their motion to its clips, of which there is one for each take.
    NodeTree(const Document& document, const std::deque<Take>& takes, Prepared& prepared);

    /// Parents come before their children.
    const std::vector<const Object*>& models() const { return models_; }
    std::optional<std::uint32_t> indexOf(const Object* model) const;

private:
    /// How a node takes on its parent's scale: the values of InheritType.
    enum class Inheritance : std::uint8_t {
        AlongOwnAxes, ///< Without shear.
        Whole,        ///< As a product of matrices.
        NotParents,   ///< Maya's "segment scale compensate".
    };

    struct Entry {
        const Object* model;
        const Entry* parent;
        Inheritance inheritance;
        const Entry* scaleSource = nullptr; ///< The node whose scale multiplies its own, unless it inherits wholly.
        bool scaled = false;                ///< Its scale is not always 1.
        std::uint32_t node = 0;
        /// The same place without the scale, for children that do not inherit wholly. It is `node` if none needs it.
        std::uint32_t unscaledNode = 0;
    };

    class Motion;

    static Inheritance inheritanceOf(const Object& model);
    void add(const Object& model, const Entry* parent, const std::deque<Take>& takes, Prepared& prepared);

    std::vector<const Object*> models_;
    std::map<const Object*, Entry> entries_;
    std::size_t keyCount_ = 0;
};

/// From a mesh's own coordinates to its node's. Children do not inherit it.
glm::dmat4 geometricTransform(const Object& model);

/// What turns the file's axes to x right, y up and z front.
glm::mat3 uprightTransform(const Document& document);

} // namespace fxlab::model::fbx
