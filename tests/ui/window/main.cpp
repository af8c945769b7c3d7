#include "tests/support/paths.h"
#include "ui/base/language.h"
#include "ui/shell/application.h"

#include <QApplication>
#include <gtest/gtest.h>

#include <iostream>
#include <optional>

int main(int argc, char** argv) {
    // The child of a death test inherits its parent's home, so that each sees what the other left there.
    std::optional<retune::test::ScratchFolder> home;
    if (!qEnvironmentVariableIsSet("RETUNE_TEST_HOME"))
        qputenv("RETUNE_TEST_HOME", home.emplace().path().c_str());
    for (const char* variable : {"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, qgetenv("RETUNE_TEST_HOME"));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        // The offscreen platform says this of every window.
        if (!message.startsWith("This plugin does not support"))
            std::cerr << message.toStdString() << '\n';
    });

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setQuitOnLastWindowClosed(false);
    retune::ui::setUpApplication();
    retune::ui::useLanguage("en");
    return RUN_ALL_TESTS();
}
