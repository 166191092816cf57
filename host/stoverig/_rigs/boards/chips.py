"""What the host knows of each chip that has a driver: its wiring, its price and its errors."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Chip:
    """Errors are in the channel's unit, or in grams of a 30 kg cell. Limits are the maker's ±."""

    title: str
    price_usd: float
    # "spi", "i2c", "uart", or None for pins of its own.
    bus: str | None = None
    spi_mode: int = 0
    address: int | None = None
    supply: str = "3V3"
    step: float
    noise: float
    offset_limit: float = 0.0
    gain_limit_pct: float = 0.0
    # The tolerance of a class 1 type K probe, which adds to the chip's.
    probe_limit: float = 0.0
    # A gas or particle sensor's time constant, and the top of its range.
    lag_s: float = 0.0
    range_top: float | None = None


# docs/laboratory/sensors.md says where the figures come from, and which are assumed.
# fmt: off
CHIPS = {
    "max31855": Chip(title="MAX31855", price_usd=6, bus="spi",
                     step=0.25, noise=0.1, offset_limit=2.0, probe_limit=1.5),
    "max31856": Chip(title="MAX31856", price_usd=12, bus="spi", spi_mode=1,
                     step=0.01, noise=0.03, offset_limit=0.7, gain_limit_pct=0.15,
                     probe_limit=1.5),
    "ds18b20": Chip(title="DS18B20", price_usd=6,
                    step=0.0625, noise=0.02, offset_limit=1.0),
    "hx711": Chip(title="HX711", price_usd=2,
                  step=1, noise=1, gain_limit_pct=0.087),
    "bme280": Chip(title="BME280", price_usd=5, bus="i2c", address=0x76,
                   step=2.6, noise=3.3, offset_limit=100),
    "sdp810": Chip(title="SDP810-125Pa", price_usd=35, bus="i2c", address=0x25,
                   step=1 / 240, noise=0.02, offset_limit=0.08, gain_limit_pct=3),
    "ze07": Chip(title="ZE07-CO", price_usd=18, bus="uart", supply="5V",
                 step=0.1, noise=0.2, offset_limit=5, gain_limit_pct=10, lag_s=20, range_top=500),
    "ze07_analog": Chip(title="ADS1115", price_usd=5, bus="i2c", address=0x48,
                        step=0.1, noise=0.2, offset_limit=5, gain_limit_pct=10,
                        lag_s=20, range_top=490),
    "ads1115": Chip(title="ADS1115", price_usd=5, bus="i2c", address=0x48,
                    step=0.0625, noise=0.1, offset_limit=0.2, gain_limit_pct=0.15,
                    lag_s=15, range_top=2047),
    "pms5003": Chip(title="PMS5003", price_usd=20, bus="uart", supply="5V",
                    step=1, noise=2, offset_limit=10, gain_limit_pct=10, lag_s=4, range_top=1000),
    "sps30": Chip(title="SPS30", price_usd=45, bus="i2c", address=0x69, supply="5V",
                  step=0.1, noise=1, offset_limit=10, gain_limit_pct=10, lag_s=3, range_top=1000),
    "scd30": Chip(title="SCD30", price_usd=45, bus="i2c", address=0x61,
                  step=1, noise=5, offset_limit=30, gain_limit_pct=3, lag_s=20, range_top=10_000),
    "scd41": Chip(title="SCD41", price_usd=30, bus="i2c", address=0x62,
                  step=1, noise=5, offset_limit=40, gain_limit_pct=5, lag_s=60, range_top=5000),
}
# It has no channel, and so is not among the sensors.
CLOCK = Chip(title="DS3231", price_usd=3, bus="i2c", address=0x68, step=1, noise=0)
# fmt: on
