#pragma once

#include "ui/document/recovery.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/notice.h"

namespace retune::ui {

/// Offers back the work that a crash left behind, the newest first, and warns when no copy can be kept.
class RecoveryOffer : public Notice {
    Q_OBJECT

public:
    RecoveryOffer(Recovery& recovery, PanelHost& host, FileMenu& files);

private:
    void offerNewest();

    Recovery::Orphan offered_;
};

} // namespace retune::ui
