//! How often things may be tried, and who counts as one caller.

use std::{
    net::{IpAddr, Ipv6Addr},
    str::FromStr,
    time::Duration,
};

use ipnet::IpNet;

use super::time::{days, parse_duration};

#[derive(Clone, Copy, Debug)]
pub struct Limit {
    pub count: u32,
    pub window: Duration,
}

impl FromStr for Limit {
    type Err = &'static str;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const EXPECTED: &str = "expected a count and a time from 1s to 365d, like 5/1h";
        let (count, window) = text.split_once('/').ok_or(EXPECTED)?;
        let (count, window) =
            (count.trim().parse().map_err(|_| EXPECTED)?, parse_duration(window)?);
        let is_sane = count > 0 && (Duration::from_secs(1)..=days(365)).contains(&window);
        is_sane.then_some(Self { count, window }).ok_or(EXPECTED)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub sign_in_per_ip: Limit,
    pub sign_up_per_ip: Limit,
    pub sign_up_per_address: Limit,
    pub reset_per_ip: Limit,
    pub reset_per_address: Limit,
    /// Attempts and challenges: the rows that an anonymous caller can make us keep.
    pub starts_per_ip: Limit,
    /// Dynamic clients that are new to us.
    pub registrations_per_ip: Limit,
    pub wrong_device_codes_per_ip: Limit,
    /// For each limit by IP, the ceiling over all addresses together. It bounds the database.
    pub anonymous_total: Limit,
    pub unconfirmed: Limit,
    pub invitations_per_user: Limit,
    pub invitations_per_organization: Limit,
    pub invitations_per_address: Limit,
    /// Mail that a signed-in user asks for.
    pub mail_per_user: Limit,
    /// Beyond it, notices are merged.
    pub notices_per_user: Limit,
    pub wrong_passwords: Limit,
    pub wrong_codes: Limit,
    /// For a guesser who stays under `wrong_codes`.
    pub wrong_codes_over_time: Limit,
    /// For each mailed link or session that can set one.
    pub new_passwords: Limit,
    pub changes_per_session: Limit,
    pub approvals_per_user: Limit,
}

impl Limit {
    pub fn times(self, factor: u32) -> Self {
        Self { count: self.count.saturating_mul(factor), ..self }
    }

    fn share(self, parts: u32) -> Self {
        Self { count: (self.count / parts).max(1), ..self }
    }

    fn or_slower(self, other: Self) -> Self {
        let rate = |limit: Self| f64::from(limit.count) / limit.window.as_secs_f64();
        if rate(other) < rate(self) { other } else { self }
    }
}

/// What a caller counts under, narrowest first. An IPv6 device holds a /64, a home a /56 and a
/// site a /48. A /32 is a whole provider, and is only kept from using up the total.
pub fn networks_of(ip: IpAddr, each: Limit, total: Limit) -> Vec<(String, Limit)> {
    let IpAddr::V6(ip) = ip.to_canonical() else {
        return vec![(ip.to_canonical().to_string(), each)];
    };
    let site = each.times(16).or_slower(total.share(16));
    let wider = [(56, each.times(4)), (48, site), (32, total.share(4))]
        .map(|(bits, limit)| (format!("{}/{bits}", prefix(ip, bits)), limit));
    std::iter::once((prefix(ip, 64).to_string(), each)).chain(wider).collect()
}

/// The widest network that one caller is likely to hold.
pub fn site_of(ip: IpAddr) -> IpAddr {
    match ip.to_canonical() {
        IpAddr::V6(ip) => prefix(ip, 48).into(),
        ipv4 => ipv4,
    }
}

fn prefix(ip: Ipv6Addr, bits: u32) -> Ipv6Addr {
    Ipv6Addr::from_bits(ip.to_bits() & (u128::MAX << (128 - bits)))
}

/// Walks `X-Forwarded-For` from its right end for as long as the sender is a trusted proxy.
/// Whatever stands further left was written by the caller.
pub fn caller_ip(peer: IpAddr, forwarded_for: &str, trusted: &[IpNet]) -> IpAddr {
    let mut caller = peer.to_canonical();
    for hop in forwarded_for.rsplit(',').map(str::trim) {
        if !trusted.iter().any(|range| range.contains(&caller)) {
            break;
        }
        let with_port = || hop.parse::<std::net::SocketAddr>().map(|address| address.ip());
        match hop.parse().or_else(|_| with_port()) {
            Ok(ip) => caller = IpAddr::to_canonical(&ip),
            Err(_) => break,
        }
    }
    caller
}

/// The address that a header names alone. With no proxy listed, it is taken from a private network.
pub fn named_caller_ip(peer: IpAddr, named: &str, trusted: &[IpNet]) -> IpAddr {
    let peer = peer.to_canonical();
    let is_proxy = if trusted.is_empty() {
        is_private(peer)
    } else {
        trusted.iter().any(|range| range.contains(&peer))
    };
    named.trim().parse().ok().filter(|_| is_proxy).map_or(peer, |ip: IpAddr| ip.to_canonical())
}

/// No caller on the internet has it.
pub fn is_private(ip: IpAddr) -> bool {
    match ip.to_canonical() {
        // The last is 100.64.0.0/10 (RFC 6598).
        IpAddr::V4(ip) => {
            ip.is_loopback()
                || ip.is_private()
                || ip.is_link_local()
                || matches!(ip.octets(), [100, 64..128, ..])
        }
        IpAddr::V6(ip) => ip.is_loopback() || ip.is_unique_local() || ip.is_unicast_link_local(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_named_address_is_believed_only_from_a_proxy() {
        let from = |peer: &str, trusted: &[IpNet]| {
            named_caller_ip(peer.parse().unwrap(), "198.51.100.7", trusted).to_string()
        };
        for proxy in ["10.1.2.3", "172.16.0.9", "100.64.0.2", "fdaa::3", "::ffff:127.0.0.1"] {
            assert_eq!(from(proxy, &[]), "198.51.100.7");
        }
        for stranger in ["203.0.113.9", "100.128.0.1", "2001:db8::1"] {
            assert_eq!(from(stranger, &[]), stranger);
        }
        let listed = ["203.0.113.0/24".parse().unwrap()];
        assert_eq!(
            [from("203.0.113.9", &listed), from("10.1.2.3", &listed)],
            ["198.51.100.7", "10.1.2.3"]
        );
    }
}
