#include "ui/base/language.h"

#include "core/base/phrase.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <memory>

namespace retune::ui {
namespace {

QString languageOrSystems(const QString& code) {
    const QStringList known = allLanguages();
    if (known.contains(code))
        return code;
    for (const QString& wanted : QLocale::system().uiLanguages())
        if (known.contains(wanted.section('-', 0, 0)))
            return wanted.section('-', 0, 0);
    return "en";
}

/// Qt 6.4 writes a Spanish million as 1000.000. No grouping is better than that.
QLocale withSoundGrouping(QLocale locale) {
    if (locale.toString(1'000'000).count(locale.groupSeparator()) == 1)
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

QString catalogueOf(const QString& language) {
    return ":/translations/retune_" + language + ".qm";
}

void installCatalogue(const QString& path) {
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    translator->setObjectName("catalogue");
    if (translator->load(path))
        QCoreApplication::installTranslator(translator.release());
}

} // namespace

QStringList allLanguages() {
    QStringList codes = {"en"};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList(QDir::Files, QDir::Name))
        codes << file.baseName().section('_', 1);
    return codes;
}

QString chosenLanguage() {
    const QString code = QSettings().value("language").toString();
    return allLanguages().contains(code) ? code : QString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

void useLanguage(const QString& code) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>("catalogue"));
    const QString language = languageOrSystems(code);
    if (language != "en") {
        // Qt's own words: standard buttons, file dialogs and the names of keys.
        installCatalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language + ".qm");
        installCatalogue(catalogueOf(language));
    }
    // The system's locale also knows the country: Mexico and Spain write numbers differently.
    const bool likeSystem = code.isEmpty() || QLocale::system().language() == QLocale(language).language();
    QLocale::setDefault(withSoundGrouping(likeSystem ? QLocale::system() : QLocale(language)));
    setDecimalMark(QLocale().decimalPoint().toStdString());
    setTranslator([](std::string_view english) {
        return QCoreApplication::translate("core", std::string(english).c_str()).toStdString();
    });
}

QString nameOfLanguage(const QString& code) {
    //: The name of the language that you translate into, in that language.
    const char* english = QT_TRANSLATE_NOOP("retune::ui::UiText", "English");
    QTranslator translator;
    return translator.load(catalogueOf(code)) ? translator.translate("retune::ui::UiText", english)
                                              : QString(english);
}

} // namespace retune::ui
