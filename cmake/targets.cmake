# Gives TARGET the project's language level and warnings, and every source file under the folders that follow.
function(fxlab_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp")
        target_sources(${target} PRIVATE ${sources})
        # Parsing headers is most of the work of both the compiler and clang-tidy, so a folder shares one unit.
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH parent)
            cmake_path(RELATIVE_PATH parent BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
            string(MAKE_C_IDENTIFIER "${parent}" group)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${FXLAB_UNITY} UNITY_BUILD_MODE GROUP CXX_EXTENSIONS OFF)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
        -Wimplicit-fallthrough -Wformat=2 -Wno-sign-conversion -Wno-missing-field-initializers
        $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage> # a false alarm in folder-wide units
        $<$<BOOL:${FXLAB_WERROR}>:-Werror>)
endfunction()

# Has TARGET use the library headers that OWNER precompiles, which may be TARGET itself. GCC refuses those made at
# another level of optimisation. The file-at-a-time build goes without them, and so finds any include that is missing.
function(fxlab_precompile target owner)
    if(NOT FXLAB_UNITY)
        return()
    elseif(target STREQUAL owner)
        target_precompile_headers(${target} PRIVATE "${PROJECT_SOURCE_DIR}/cmake/precompiled.hpp")
    else()
        target_precompile_headers(${target} REUSE_FROM ${owner})
    endif()
endfunction()

# Makes the library fxlab::NAME from the folder NAME. Its include path holds a link to that folder alone, so a layer
# can include only the layers that it links.
function(fxlab_layer name)
    add_library(fxlab_${name} STATIC)
    add_library(fxlab::${name} ALIAS fxlab_${name})
    set_target_properties(fxlab_${name} PROPERTIES EXPORT_NAME ${name})
    fxlab_sources(fxlab_${name} ${name})
    fxlab_precompile(fxlab_${name} fxlab_core)
    set(headers "${PROJECT_BINARY_DIR}/layers/${name}")
    file(MAKE_DIRECTORY "${headers}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${name}" "${headers}/${name}" SYMBOLIC)
    target_include_directories(fxlab_${name} PUBLIC
        "$<BUILD_INTERFACE:${headers}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fxlab>")
    target_link_libraries(fxlab_${name} ${ARGN})
endfunction()
