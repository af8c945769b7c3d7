#pragma once

#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QFormLayout;

namespace retune::ui {

/// The band and the rules of the project.
class NetworkPanel : public Panel {
    Q_OBJECT

public:
    explicit NetworkPanel(PanelHost& host);

protected:
    void refresh() override;

private:
    using Applies = std::function<bool(const Project&)>;

    void addIdentities();
    void addSpectrum();
    void addGaps();
    void addCi();
    void addTraffic();

    /// `field` leads from a project, constant or not, to the number that the box edits.
    template <typename Box, typename Field>
    void addNumber(const QString& label, Box* box, const QString& tip, Field field,
                   const Applies& applies = {});
    void addText(const char* name, const QString& label, const QString& placeholder, const QString& tip,
                 const std::function<std::string(const Project&)>& read,
                 const std::function<void(Project&, const std::string&)>& write);
    void showOnlyIf(const Applies& applies);

    Document& document_;
    QFormLayout* form_;
    /// Each brings one row up to date.
    std::vector<std::function<void(const Project&)>> loaders_;
    /// By row.
    std::map<int, Applies> conditions_;
    /// From here on, the rows are not for identities.
    int firstFrequencyRow_ = 0;
};

} // namespace retune::ui
