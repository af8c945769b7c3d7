#include "ui/base/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QToolTip>

#include <algorithm>
#include <array>

namespace retune::ui {
namespace {

bool darkThemeApplied = false;

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.isDark ? theme.window : theme.surface, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, blend(theme.text, theme.window, 0.58));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.window);
    palette.setColor(QPalette::AlternateBase, blend(theme.surface, theme.text, 0.035));
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.mutedText);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, inkOn(theme.accent));
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    QFile file(":/style.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    const std::initializer_list<std::pair<const char*, QColor>> colours = {
        {"@window", theme.window},
        {"@surface", theme.surface},
        {"@line", theme.line},
        {"@text", theme.text},
        {"@muted", theme.mutedText},
        {"@accent", theme.accent},
        {"@onAccent", inkOn(theme.accent)},
        {"@good", theme.good},
        {"@warning", theme.warning},
        {"@danger", theme.danger},
        {"@hover", blend(theme.window, theme.text, 0.08)},
        {"@tintAccent", blend(theme.surface, theme.accent, 0.18)},
        {"@tintWarning", blend(theme.surface, QColor(0xf0a020), 0.22)},
        {"@tintDanger", blend(theme.surface, theme.danger, 0.16)}};
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.window = 0xf3f4f6,
                             .surface = 0xffffff,
                             .canvas = 0xfcfcfd,
                             .line = 0xd5d9e0,
                             .text = 0x1c2330,
                             .mutedText = 0x5f6877,
                             .accent = 0x1f66d0,
                             .good = 0x137547,
                             .warning = 0x9a5b00,
                             .danger = 0xc42b2b,
                             .plainCell = 0xe3e7ed};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.isDark = true,
                             .window = 0x262a31,
                             .surface = 0x1c1f25,
                             .canvas = 0x16181d,
                             .line = 0x3d434e,
                             .text = 0xe6e9ee,
                             .mutedText = 0x9ca5b4,
                             .accent = 0x6aa9ff,
                             .good = 0x5fcf97,
                             .warning = 0xf0b04a,
                             .danger = 0xff7b72,
                             .plainCell = 0x323741};
    return theme;
}

const Theme& Theme::current() {
    return darkThemeApplied ? dark() : light();
}

void applyTheme(const Theme& theme) {
    darkThemeApplied = theme.isDark;
    // Widgets keep the palette they had when a style sheet first reached them, unless it is lifted.
    qApp->setStyleSheet({});
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
}

QRgb viridis(double share) {
    static const auto scale = [] {
        constexpr std::array<QRgb, 9> stops = {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                               0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
        std::array<QRgb, 257> colours{};
        for (int step = 0; step <= 256; ++step)
            colours[step] =
                blend(stops[step / 32], stops[std::min(8, step / 32 + 1)], step % 32 / 32.0).rgb();
        return colours;
    }();
    return scale[share > 0 ? static_cast<int>(std::min(share, 1.0) * 256) : 0];
}

QColor seriesColour(int index) {
    // Okabe and Ito's palette.
    constexpr std::array<QRgb, 7> colours = {0x1a82c4, 0xe69f00, 0x009e73, 0xcc79a7,
                                             0xd55e00, 0x56b4e9, 0x8c8c8c};
    return colours[index % colours.size()];
}

QColor inkOn(const QColor& background) {
    const double lightness = 0.3 * background.redF() + 0.59 * background.greenF() + 0.11 * background.blueF();
    return lightness > 0.5 ? QColor(0x10141b) : QColor(Qt::white);
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace retune::ui
