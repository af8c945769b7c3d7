#pragma once

#include "core/model/project.h"

#include <span>

namespace retune {

/// A GSM band, numbered by ARFCN as in 3GPP TS 45.005.
struct GsmBand {
    std::string_view name;
    std::string_view title;
    std::string_view channels;
    Numbering numbering = Numbering::Straight;
    /// The band's lowest frequency: its channel, and the downlink in kHz.
    int lowestChannel = 0;
    int lowestKilohertz = 0;
};

/// Stands for any band that is not GSM.
constexpr std::string_view otherBandName = "other";

std::span<const GsmBand> gsmBands();

/// By its name or a usual other one, such as "E-GSM" or "GSM1800". Names joined by plus signs, as in
/// "gsm900+dcs1800", give a combined band that has the channels of them all.
std::optional<GsmBand> gsmBandNamed(std::string_view name);

/// The single bands that a combined band consists of, or else the band itself.
std::vector<GsmBand> partsOf(const GsmBand& band);

/// The single band within `band` that has the channel.
std::optional<GsmBand> partHolding(const GsmBand& band, int channel);

/// The band that the project names, or else the NETWORK_TYPE of the COST 259 scenario it came from.
std::optional<GsmBand> gsmBandOf(const Project& project);

/// The narrowest single bands that hold all the channels: none, one, or both DCS 1800 and PCS 1900.
std::vector<GsmBand> gsmBandsHolding(std::span<const int> channels);

/// The whole band, with 8 timeslots to a carrier and 2 of a cell's for signalling.
Spectrum spectrumOf(const GsmBand& band);

/// The channel's frequency (the downlink in GSM), when the spectrum tells it.
std::optional<double> megahertzOf(const Spectrum& spectrum, int channel);

} // namespace retune
