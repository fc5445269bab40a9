# What `cmake --install` and `cpack` lay out: the components "program" and "engine". docs/install.md describes both.
include(CMakePackageConfigHelpers)

# Not CMAKE_INSTALL_DATADIR: dataFolder() looks for exactly this, above the program's folder.
set(data share/fxlab)
install(DIRECTORY shaders assets DESTINATION ${data} COMPONENT program PATTERN desktop EXCLUDE)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright COMPONENT program)
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program OPTIONAL)
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program PATTERN "*.in" EXCLUDE)

if(FXLAB_BUILD_APP)
    configure_file(docs/fxlab.1.in fxlab.1 @ONLY)
    install(TARGETS fxlab DESTINATION bin COMPONENT program)
    install(FILES "${PROJECT_BINARY_DIR}/fxlab.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" COMPONENT program)
    install(FILES assets/desktop/fxlab.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications" COMPONENT program)
    install(FILES assets/desktop/fxlab.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps"
        COMPONENT program)
endif()

get_directory_property(layers DIRECTORY engine BUILDSYSTEM_TARGETS)
install(TARGETS ${layers} fxlab_glad EXPORT fxlab COMPONENT engine)
install(DIRECTORY engine/ "${PROJECT_BINARY_DIR}/third_party/glad/include/"
    DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fxlab" COMPONENT engine FILES_MATCHING PATTERN "*.hpp" PATTERN "*.h"
    PATTERN detail EXCLUDE)

set(config "${CMAKE_INSTALL_LIBDIR}/cmake/fxlab")
file(RELATIVE_PATH data_from_config "${CMAKE_INSTALL_FULL_LIBDIR}/cmake/fxlab" "${CMAKE_INSTALL_PREFIX}/${data}")
configure_file(cmake/fxlab-config.cmake.in package/fxlab-config.cmake @ONLY)
write_basic_package_version_file(package/fxlab-config-version.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT fxlab NAMESPACE fxlab:: FILE fxlab-targets.cmake DESTINATION "${config}" COMPONENT engine)
install(FILES
    "${PROJECT_BINARY_DIR}/package/fxlab-config.cmake" "${PROJECT_BINARY_DIR}/package/fxlab-config-version.cmake"
    cmake/link_data.cmake third_party/engine_libraries.cmake
    DESTINATION "${config}" COMPONENT engine)

if(PROJECT_IS_TOP_LEVEL)
    include(cmake/package.cmake)
endif()
