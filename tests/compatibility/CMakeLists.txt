set(promises "${CMAKE_CURRENT_SOURCE_DIR}/promises")
if(RETUNE_PROGRAMS)
    add_test(NAME Compatibility.Commands COMMAND "${promises}" commands "$<TARGET_FILE:retune-cli>")
endif()
# A program without the sanitizers cannot link a library that has them.
if(PROJECT_IS_TOP_LEVEL AND CMAKE_BUILD_TYPE STREQUAL "Release")
    add_test(NAME Compatibility.Library COMMAND "${promises}" library "${PROJECT_BINARY_DIR}")
endif()
