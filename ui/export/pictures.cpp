#include "ui/export/pictures.h"

#include "core/io/bytes/disk.h"
#include "ui/base/words.h"
#include "ui/map/map_painter.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImage>
#include <QLoggingCategory>
#include <QPainter>
#include <QSvgGenerator>

namespace retune::ui {
namespace {

/// Maps are laid out at this size, and scaled to the width asked for.
constexpr QSize mapPageSize(1200, 800);

/// By its key, or by its title in the window.
Layer layerCalled(const std::string& name, Resource resource) {
    QStringList keys;
    for (const LayerType& type : layerTypes(resource)) {
        if (name == type.key || type.title.compare(toQt(name), Qt::CaseInsensitive) == 0)
            return type.layer;
        keys << toQt(type.key);
    }
    reject("there is no layer \"{}\"; the layers are: {}", name, keys.join(", ").toStdString());
}

void paintTitledMap(QPaintDevice& device, double scale, const MapScene& scene) {
    const Project& project = scene.project;
    QPainter painter(&device);
    painter.scale(scale, scale);
    QFont font = painter.font();
    font.setPixelSize(13);
    painter.setFont(font);
    const QRectF page({}, mapPageSize);
    painter.fillRect(page, Theme::light().canvas);
    paintMap(painter, page.adjusted(6, project.name.empty() ? 6 : 36, -6, 0), scene);
    font.setPixelSize(17);
    painter.setFont(font);
    painter.setPen(Theme::light().text);
    painter.drawText(page.adjusted(14, 12, -14, 0), Qt::TextSingleLine, toQt(project.name).simplified());
}

} // namespace

void saveMap(const std::filesystem::path& path, const Project& project, TimelinePlace place, Layer layer,
             const PictureChoices& choices, const Coverage* earlier) {
    const int width = choices.width;
    const ProjectMaps maps(project, choices.frequency,
                           earlier && layerType(layer).view
                               ? std::make_shared<const Coverage>(*predictCoverage(project, {}, earlier))
                               : nullptr);
    const LayerContent content = maps.content(layer, place, choices.channel);
    const QSize size = mapPageSize.scaled(width, width, Qt::KeepAspectRatio);
    QBuffer bytes;
    if (extensionOf(path) == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setSize(size);
        svg.setViewBox(QRect({}, mapPageSize));
        // Qt 6.4 does not escape the title, so no name goes there.
        svg.setTitle("Retune");
        svg.setDescription(layerType(layer, resourceOf(project)).title.toHtmlEscaped());
        paintTitledMap(svg, 1, maps.scene(content));
    } else {
        QImage image(size, QImage::Format_RGB32);
        image.fill(Theme::light().canvas);
        paintTitledMap(image, double(width) / mapPageSize.width(), maps.scene(content));
        if (!image.save(&bytes, "PNG"))
            reject("There is not enough memory for a picture {} pixels wide", width);
    }
    writeBytes(path, bytes.data().toStdString());
}

void savePictureOffScreen(const std::filesystem::path& path, const Report& report, int zone,
                          const PictureChoices& choices) {
    const Layer chosen = layerCalled(
        !choices.layer.empty() ? choices.layer : (report.score.channels > 0 ? "channels" : "demand"),
        resourceOf(report.project));
    if (layerType(chosen).view && !canPredict(report.project))
        reject("the layer {} needs cells with latitudes and longitudes", choices.layer);
    // A desktop's theme plug-in would look for the display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt warns of the missing desktop session, which is no fault here.
    QLoggingCategory::setFilterRules("default.warning=false");
    QGuiApplication::setDesktopSettingsAware(false);
    std::string program = "retune-cli";
    std::array<char*, 2> arguments = {program.data(), nullptr};
    int count = 1;
    const QGuiApplication application(count, arguments.data());
    installEnglishPlurals();
    if (extensionOf(path) == ".pdf")
        savePdfReport(path, report);
    else
        saveMap(path, report.project, {zone}, chosen, choices);
}

} // namespace retune::ui
