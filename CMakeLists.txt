cmake_minimum_required(VERSION 3.25)
project(fxlab VERSION 0.1.0 DESCRIPTION "A desktop laboratory for real-time GPU effects" LANGUAGES C CXX)

option(FXLAB_BUILD_APP "Build the fxlab program" ${PROJECT_IS_TOP_LEVEL})
option(FXLAB_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(FXLAB_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(FXLAB_BUILD_FUZZERS "Build libFuzzer targets for the readers; see the preset fuzz" OFF)
option(FXLAB_UNITY "Compile each folder as one unit: a quicker first build, slower edits" ON)
option(FXLAB_WERROR "Treat warnings as errors" OFF)

find_program(FXLAB_CCACHE ccache DOC "Reuses earlier compilations; set it to OFF to go without")
if(FXLAB_CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The first setting lets ccache take units that use a precompiled header. The second saves preprocessing a miss.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
        "${FXLAB_CCACHE}")
endif()

include(GNUInstallDirs)
include(cmake/targets.cmake)
include(cmake/link_data.cmake)

set_property(GLOBAL PROPERTY FXLAB_DATA_DIR "${PROJECT_SOURCE_DIR}")
fxlab_link_data("${PROJECT_BINARY_DIR}")

add_subdirectory(third_party)
add_subdirectory(engine)
if(FXLAB_BUILD_APP)
    add_subdirectory(app)
endif()
if(FXLAB_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(FXLAB_INSTALL)
    include(cmake/install.cmake)
endif()
if(FXLAB_BUILD_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()
