#pragma once

#include "ui/document/document.h"
#include "ui/layers/layers.h"

class QAction;
class QWidget;

namespace retune::ui {

/// What a panel, a study, an importer or an exporter may ask of the window.
class PanelHost {
public:
    enum class Menu { Import, Export, Plan, Studies };
    /// Tables lie below the map. Charts and studies are listed under Analyse.
    enum class PanelKind { Table, Chart, Study };

    virtual ~PanelHost() = default;

    /// The same object for the life of the window, whichever file is open.
    virtual Document& document() = 0;
    /// The parent for dialogs and actions.
    virtual QWidget* widget() = 0;

    /// Owns the panel from then on. Give it an object name first. Returns the action that raises it. While
    /// that is hidden, as by `offerOnlyIf`, so are the panel and its commands.
    virtual QAction* addPanel(QWidget* panel, const QString& title, PanelKind kind) = 0;
    /// Brings the map back, if a chart or a study has taken its place.
    virtual void uncoverMap() = 0;
    /// Adds a menu command that triggers a panel's action and then runs.
    void addPanelCommand(Menu menu, const QString& text, QAction* panel, const std::function<void()>& run);
    /// The first action under Import is also offered on the welcome screen, and gets any dropped file
    /// that is not a project as its `data()` while it is triggered.
    virtual void addMenuAction(Menu menu, QAction* action) = 0;
    /// Gives the job the progress bar and the Stop button, shows its failures, and abandons it when
    /// another project is opened.
    virtual void watch(BackgroundJob& job) = 0;

    virtual Layer layer() const = 0;
    virtual void showLayer(Layer layer) = 0;
    /// The one whose users `Layer::Reuse` shows.
    virtual int channel() const = 0;
    /// Lights up the users of a channel.
    virtual void showChannel(int channel) = 0;
    /// Colours the map by these values, until another layer or zone is chosen, or the project changes.
    virtual void showValues(CellValues values) = 0;
    /// Selects the cells and brings them into view.
    virtual void revealCells(const std::vector<int>& cells) = 0;

    /// Opens the project as a new, unsaved one. False when the user would rather keep the present one.
    virtual bool adopt(Project project) = 0;
    /// In a strip above the map.
    virtual void showError(const QString& message) = 0;
    /// In the status bar, for a few seconds.
    virtual void showNote(const QString& message) = 0;
};

} // namespace retune::ui
