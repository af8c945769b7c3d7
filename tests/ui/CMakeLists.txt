find_package(Qt6 REQUIRED COMPONENTS Network Test)
find_package(nlohmann_json REQUIRED)

# Apart from the rest, so that the tsan preset can build and run it alone.
retune_test_program(retune-job-tests jobs)
target_link_libraries(retune-job-tests PRIVATE retune_jobs GTest::gtest_main)

file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
list(REMOVE_ITEM folders CMakeLists.txt jobs)
retune_test_program(retune-ui-tests "${folders}")
target_link_libraries(retune-ui-tests PRIVATE retune_cli retune_ui nlohmann_json::nlohmann_json Qt6::Network Qt6::Test)
retune_precompile(retune-ui-tests <QTest> <QtWidgets> <filesystem> <gmock/gmock.h> <gtest/gtest.h>)
