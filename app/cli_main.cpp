#include "app/cli/cli.h"
#include "app/cli/interrupt.h"

#ifdef RETUNE_WINDOW
#include "app/cli/pictures.h"
#include "ui/export/pictures.h"
#endif

#include <csignal>
#include <iostream>

int main(int argc, char** argv) {
#ifdef RETUNE_WINDOW
    retune::cli::setPictureWriter(retune::ui::savePictureOffScreen);
#endif
    // Past a quota on file size, a write should fail as on a full disk, not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
    const retune::cli::Interrupt interrupt;
    return retune::cli::runCli({argv + 1, argv + argc}, std::cout, std::cerr, interrupt.token());
}
