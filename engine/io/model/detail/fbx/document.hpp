#pragma once

#include "core/math.hpp"
#include "io/model/detail/fbx/records.hpp"

#include <deque>
#include <map>
#include <string>

namespace fxlab::model::fbx {

struct Object;

/// One end of a connection.
struct Link {
    const Object* object;
    std::string_view property; ///< Of the parent, if the child is connected to one.
};

/// A node, mesh, material, curve or any other entry of the file's Objects.
struct Object {
    const Record* record;
    const Record* defaults;     ///< The template of its type.
    std::vector<Link> children; ///< In the order of the file, as are the parents.
    std::vector<Link> parents;

    std::string_view type() const { return record->name; }
    std::string_view subtype() const { return record->text(2); }
    std::string name() const;
    /// A name that no other object has.
    std::string key() const { return std::to_string(record->integer()); }
    const Record& operator[](std::string_view child) const { return (*record)[child]; }

    /// An empty record if neither the object nor its template has it.
    const Record& property(std::string_view key) const;
    double number(std::string_view key, double fallback) const;
    glm::dvec3 vector(std::string_view key, glm::dvec3 fallback = glm::dvec3(0.0)) const;
    std::string_view text(std::string_view key) const { return property(key).text(firstValue); }

    /// Of this type, and of this subtype if one is given.
    std::vector<const Object*> childrenOf(std::string_view childType, std::string_view childSubtype = {}) const;
    const Object* parentOf(std::string_view parentType) const;

    /// A property's values follow its name, two types and its flags.
    static constexpr std::size_t firstValue = 4;
};

/// The objects of a file and their connections.
class Document {
public:
    /// The bytes must outlive it.
    explicit Document(std::string_view bytes);
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    const Record& operator[](std::string_view name) const { return root_[name]; }
    const std::deque<Object>& objects() const { return objects_; }
    bool isText() const { return !text_.empty(); }
    double ticksPerSecond() const;

private:
    std::string text_;
    Record root_;
    std::deque<Object> objects_;
};

} // namespace fxlab::model::fbx
