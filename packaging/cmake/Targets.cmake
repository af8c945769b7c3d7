# retune_sources(TARGET FOLDER...) gives TARGET the sources under each FOLDER and the project's warnings.
# Under RETUNE_UNITY each FOLDER is one translation unit, in which file-local names must differ. That lets the
# compiler inline across the engine's subfolders. Tests and the published methods have a unit for each subfolder.
function(retune_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
             "${folder}/*.cpp" "${folder}/*.h")
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH parent)
            if(NOT target MATCHES "tests$" AND NOT folder STREQUAL "methods")
                set(parent "${folder}")
            endif()
            string(MAKE_C_IDENTIFIER "in_${parent}" group)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${RETUNE_UNITY} UNITY_BUILD_MODE GROUP)
    # Designated initialisers leave fields at their defaults on purpose.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
    if(RETUNE_WERROR)
        target_compile_options(${target} PRIVATE -Werror)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 raises these falsely inside the standard library when it optimises.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized -Wno-nonnull)
    endif()
endfunction()

# retune_precompile(TARGET HEADER...) precompiles heavy third-party headers when files build one by one.
function(retune_precompile target)
    if(NOT RETUNE_UNITY)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()
