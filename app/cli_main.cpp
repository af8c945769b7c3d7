#include "app/cli/cli.h"
#include "app/cli/interrupt.h"

#ifdef RETUNE_WINDOW
#include "app/cli/pictures.h"
#include "ui/export/pictures.h"
#endif

#include <iostream>

int main(int argc, char** argv) {
#ifdef RETUNE_WINDOW
    retune::cli::setPictureWriter(retune::ui::savePictureOffScreen);
#endif
    const retune::cli::Interrupt interrupt;
    return retune::cli::runCli({argv + 1, argv + argc}, std::cout, std::cerr, interrupt.token());
}
