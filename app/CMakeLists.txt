add_library(fxlab_scenes STATIC)
fxlab_sources(fxlab_scenes scenes)
target_include_directories(fxlab_scenes PUBLIC .)
target_link_libraries(fxlab_scenes PUBLIC fxlab::scene fxlab::fx)

add_library(fxlab_studio STATIC)
fxlab_sources(fxlab_studio studio)
target_include_directories(fxlab_studio PUBLIC .)
target_link_libraries(fxlab_studio PUBLIC fxlab::scene PRIVATE nlohmann_json::nlohmann_json)

add_library(fxlab_ui STATIC)
fxlab_sources(fxlab_ui ui)
target_link_libraries(fxlab_ui PUBLIC fxlab_scenes PRIVATE fxlab_studio glfw PkgConfig::imgui)

add_executable(fxlab)
fxlab_sources(fxlab cli)
set_target_properties(fxlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_compile_definitions(fxlab PRIVATE FXLAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(fxlab PRIVATE fxlab_ui CLI11::CLI11 nlohmann_json::nlohmann_json)

foreach(target fxlab_studio fxlab_ui fxlab)
    target_compile_options(${target} PRIVATE -O1) # nothing here is hot, and it compiles in much less time
    fxlab_precompile(${target} fxlab_studio)
endforeach()
fxlab_precompile(fxlab_scenes fxlab_core)
