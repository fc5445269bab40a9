# libFuzzer targets for the readers. scripts/fuzz builds and runs them.
add_custom_target(fuzzers)
foreach(reader model picture preset text)
    add_executable(fuzz_${reader} ${reader}.cpp)
    target_link_libraries(fuzz_${reader} PRIVATE fxlab::io)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
endforeach()

add_executable(fuzz_seeds seeds.cpp ../engine/io/model/samples.cpp ../support/forms.cpp)
target_include_directories(fuzz_seeds PRIVATE ..)
target_link_libraries(fuzz_seeds PRIVATE fxlab::io PkgConfig::stb ZLIB::ZLIB)
add_dependencies(fuzzers fuzz_seeds)
