#include "app/cli/cli.h"
#include "app/cli/interrupt.h"

#include <iostream>

int main(int argc, char** argv) {
    const retune::cli::Interrupt interrupt;
    return retune::cli::runCli({argv + 1, argv + argc}, std::cout, std::cerr, interrupt.token());
}
