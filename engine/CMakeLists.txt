fxlab_layer(core PUBLIC glm::glm fmt::fmt Threads::Threads PRIVATE nlohmann_json::nlohmann_json)
fxlab_layer(geometry PUBLIC fxlab::core)
fxlab_layer(io PUBLIC fxlab::geometry PRIVATE
    PkgConfig::stb PkgConfig::webp PkgConfig::tiff tiffxx PkgConfig::exr nlohmann_json::nlohmann_json ZLIB::ZLIB
    TinyGLTF::TinyGLTF draco::draco meshoptimizer::meshoptimizer)
if(FXLAB_ASSIMP)
    target_link_libraries(fxlab_io PRIVATE assimp::assimp)
    target_compile_options(fxlab_io PRIVATE -DFXLAB_ASSIMP=1)
endif()
fxlab_layer(gl PUBLIC fxlab::geometry fxlab_glad PRIVATE OpenGL::EGL)
fxlab_layer(render PUBLIC fxlab::gl fxlab::io PRIVATE PkgConfig::stb)
fxlab_layer(fx PUBLIC fxlab::render PRIVATE Eigen3::Eigen PkgConfig::stb)
fxlab_layer(scene PUBLIC fxlab::render)
