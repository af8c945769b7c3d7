#pragma once

#include "core/job/method.h"

namespace retune {

/// The methods of the five papers, in the order in which they are offered.
std::vector<Method> publishedMethods();

Method resMethod();
Method fesMethod();
Method swappMethod();
Method cresMethod();
Method cfesMethod();
Method mappingMethod();
Method afaMethod();
Method afaPatternsMethod();
Method trfaMethod();
Method trfaExactMethod();
Method sequentialMethod();
Method neighbourhoodIpMethod();
Method policyMethod();

namespace papers {

inline constexpr const char* leastSpan =
    "Rouskas, Kazantzakis and Anagnostou, \"Minimization of Frequency Assignment Span in Cellular Networks\"";
inline constexpr const char* reconfiguration =
    "Rouskas, Kazantzakis and Anagnostou, \"Reconfiguration of carrier assignment in cellular networks\"";
inline constexpr const char* leastBlocking =
    "Tzifa et al., \"Adaptive Radio Spectrum Allocation through Mid-Term "
    "Reconfigurations for Cellular Communications Systems\"";
inline constexpr const char* leastChannels =
    "Liu, Daniels and Chandra, \"Channel Assignment for Time-Varying Demand\"";
inline constexpr const char* leastOutage =
    "Hasselbach, Klein and Gaspard, \"Dynamic Resource Assignment (DRA) "
    "with Minimum Outage in Cellular Mobile Radio Networks\"";

} // namespace papers
} // namespace retune
