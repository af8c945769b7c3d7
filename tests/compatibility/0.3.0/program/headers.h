// The headers that release 0.3.0 added to those installed. Never edit this list.
#pragma once

#include <retune/retune.h>

#include <retune/core/analysis/carrier_rules.h>
#include <retune/core/analysis/steady_carriers.h>
#include <retune/core/base/strings.h>
#include <retune/core/job/method.h>
#include <retune/core/job/request.h>
#include <retune/core/job/result.h>
#include <retune/core/job/settings.h>
#include <retune/core/job/standing.h>
#include <retune/core/model/constraints.h>
#include <retune/core/model/geography.h>
#include <retune/core/model/ground.h>
#include <retune/core/model/gsm_bands.h>
#include <retune/core/model/identities.h>
#include <retune/core/vocabulary/fields.h>
#include <retune/core/vocabulary/values.h>
