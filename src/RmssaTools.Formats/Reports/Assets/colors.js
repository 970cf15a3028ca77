const INK = '#17212b';
const MUTED = '#566370';
const ALERT = '#c24f00';
const CUT = '#ff5a4d';
const EXISTING = '#a9b0b8';
const HIGHLIGHT = '#f0e442';
const PALE_HIGHLIGHT = '#fcf8cf';

// Okabe and Ito's colours, which stay apart under every common kind of colour blindness.
const DISTINCT_COLORS = ['#0072b2', '#56b4e9', '#e69f00', '#cc79a7', '#009e73', '#d55e00'];

// These run from light to dark, or back, so that they read without any hue at all.
const LOAD_RAMP = ['#d3e2f0', '#8fbfe0', '#4292c6', '#1560a8', '#08306b'];
const MODULATION_RAMP = ['#440154', '#3b528b', '#21918c', '#5ec962', '#d8c51c'];

function rampColor(ramp, fraction) {
  const position = clamp(fraction, 0, 1) * (ramp.length - 1);
  const low = Math.min(Math.floor(position), ramp.length - 2);
  const channel = (color, index) => parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16);
  const mix = index => Math.round(channel(ramp[low], index) * (low + 1 - position) + channel(ramp[low + 1], index) * (position - low));
  return `rgb(${[0, 1, 2].map(mix)})`;
}

/** By rank among the network's modulations, so that all reports on one network agree. */
const modulationColor = (rank, count) => count <= DISTINCT_COLORS.length ? DISTINCT_COLORS[rank] : rampColor(MODULATION_RAMP, rank / (count - 1));

/** Whether text on that colour must be white. */
const isDarkModulation = (rank, count) => count <= DISTINCT_COLORS.length ? rank === 0 : rank < count / 2;
