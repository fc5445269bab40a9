find_package(Catch2 REQUIRED)
include(Catch)

add_executable(fxlab_tests)
fxlab_sources(fxlab_tests support engine app)
set_target_properties(fxlab_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
if(FXLAB_UNITY)
    target_precompile_headers(fxlab_tests PRIVATE ../cmake/precompiled.hpp support/catch.hpp)
endif()
add_dependencies(fxlab_tests fxlab)
target_include_directories(fxlab_tests PRIVATE .)
target_compile_options(fxlab_tests PRIVATE -O1) # compiles in half the time of -O2
target_link_libraries(fxlab_tests PRIVATE
    fxlab_scenes fxlab_studio Catch2::Catch2 Eigen3::Eigen nlohmann_json::nlohmann_json PkgConfig::stb
    ZLIB::ZLIB draco::draco meshoptimizer::meshoptimizer)

# Tests are labelled by scene: `ctest -L curl` runs those of that scene and its technique. Each entry is a test tag,
# followed by the scenes that it covers if they have another name.
set(remaining "~[every-scene]~[largest]")
foreach(entry IN ITEMS showcase voxel:voxelizer,voxel-particles trails lines spray noise flow:curl shape:shape-matching
                       softbody gasket image-effects ssr)
    string(REGEX REPLACE ":.*" "" tag ${entry})
    string(REGEX REPLACE ".*:" "" label ${entry})
    catch_discover_tests(fxlab_tests TEST_SPEC "[${tag}]${remaining}"
        PROPERTIES LABELS ${label} SKIP_REGULAR_EXPRESSION "Test skipped:")
    string(APPEND remaining "~[${tag}]")
endforeach()
catch_discover_tests(fxlab_tests TEST_SPEC "${remaining}" PROPERTIES SKIP_REGULAR_EXPRESSION "Test skipped:")

# The tests that walk the list run once for each scene, which compiles that scene's shaders once for all of them.
file(GLOB scenes CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/assets/presets" ../assets/presets/*)
foreach(scene IN LISTS scenes)
    add_test(NAME "every scene: ${scene}" COMMAND fxlab_tests "[every-scene]" --section ${scene})
    set_tests_properties("every scene: ${scene}" PROPERTIES
        LABELS ${scene} COST 100 FAIL_REGULAR_EXPRESSION "assertions: - none -")
endforeach()

# The example and the fuzzers have builds of their own. This gives scripts/lint their compile commands.
file(GLOB others CONFIGURE_DEPENDS ../examples/*/*.cpp fuzz/*.cpp)
add_library(fxlab_linted OBJECT EXCLUDE_FROM_ALL ${others})
target_include_directories(fxlab_linted PRIVATE .)
target_link_libraries(fxlab_linted PRIVATE fxlab::scene fxlab::fx PkgConfig::stb)
set_target_properties(fxlab_linted PROPERTIES CXX_EXTENSIONS OFF)
