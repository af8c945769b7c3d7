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
    const std::vector<std::string> args(argv + 1, argv + argc);
    const retune::cli::Interrupt interrupt(retune::cli::stopsByItself(args));
    return retune::cli::runCli(args, std::cout, std::cerr, interrupt.token());
}
