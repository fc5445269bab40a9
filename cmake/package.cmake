# The Debian package: one file, with the program and the engine.
set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "") # it would take in the build folder; `git archive` does not
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The fxlab authors")
set(CPACK_PACKAGE_DESCRIPTION [[
Pick a scene from a menu, move its sliders, drop in a model, edit its shaders
while it runs, and take the result away as an image, a video or a file for
another tool. The package also holds the engine, as libraries for CMake.]])
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)

# dpkg-shlibdeps names the libraries that the program links. OpenGL and its drivers are loaded later, unseen by it.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, fonts-inter")
# What a program of one's own needs, to link the engine.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS
    cmake g++ pkg-config libassimp-dev libdraco-dev libegl-dev libeigen3-dev libfmt-dev libgl-dev libglm-dev
    libmeshoptimizer-dev libopenexr-dev libopengl-dev libstb-dev libtiff-dev libtinygltf-dev libwebp-dev
    nlohmann-json3-dev zlib1g-dev)

include(CPack)
