//! Where the server listens, and how it learns a caller's address.

use std::{
    net::{IpAddr, Ipv4Addr, SocketAddr},
    time::Duration,
};

use ipnet::IpNet;

use super::reader::{Reader, duration, number, one_of};
use crate::domain::base::Issuer;

#[derive(Clone)]
pub struct Network {
    pub listen: SocketAddr,
    pub metrics_listen: Option<SocketAddr>,
    /// In place of the system's, for proving domains.
    pub dns_server: Option<SocketAddr>,
    pub trusted_proxies: Vec<IpNet>,
    /// One that the host's proxy sets to the caller's address, whatever the caller sent.
    pub client_ip_header: Option<String>,
    pub max_connections: usize,
    /// For a request's head, and again for its body.
    pub read_timeout: Duration,
    /// Between two requests.
    pub idle_timeout: Duration,
    pub csp_report_only: bool,
}

pub fn read(env: &Reader, issuer: Option<&Issuer>) -> Network {
    let read_timeout = env.or("ANTEROOM_READ_TIMEOUT", "10s", duration("1s", "10m"));
    // Longer than the minute for which common load balancers reuse a connection.
    let idle_timeout = env.or("ANTEROOM_IDLE_TIMEOUT", "75s", duration("1s", "24h"));
    Network {
        listen: listen(env, issuer),
        client_ip_header: env.optional("ANTEROOM_CLIENT_IP_HEADER", header),
        metrics_listen: env.optional("ANTEROOM_METRICS_LISTEN", address),
        dns_server: env.optional("ANTEROOM_DNS_SERVER", address),
        trusted_proxies: env.optional("ANTEROOM_TRUSTED_PROXIES", ranges).unwrap_or_default(),
        max_connections: env.or("ANTEROOM_MAX_CONNECTIONS", "2048", number(1..=1_000_000)),
        read_timeout,
        idle_timeout: idle_timeout.max(read_timeout),
        csp_report_only: env.or("ANTEROOM_CSP", "enforce", one_of("report-only", "enforce")),
    }
}

/// A host names the port in `PORT`.
fn listen(env: &Reader, issuer: Option<&Issuer>) -> SocketAddr {
    let given = env.optional("ANTEROOM_LISTEN", |text| match text.parse::<IpAddr>() {
        Ok(ip) => Ok((ip, None)),
        Err(_) => address(text).map(|whole| (whole.ip(), Some(whole.port()))),
    });
    let port =
        given.and_then(|(_, port)| port).or_else(|| env.optional("PORT", number(1..=u16::MAX)));
    // A host's proxy comes from another machine. A loopback issuer's callers never do.
    let is_hosted = port.is_some() && issuer.is_some_and(Issuer::is_https);
    let usual = if is_hosted { Ipv4Addr::UNSPECIFIED } else { Ipv4Addr::LOCALHOST };
    SocketAddr::new(given.map_or(usual.into(), |(ip, _)| ip), port.unwrap_or(9000))
}

fn address(text: &str) -> Result<SocketAddr, String> {
    text.parse().map_err(|_| "expected an address like 127.0.0.1:9000".to_owned())
}

fn ranges(text: &str) -> Result<Vec<IpNet>, String> {
    let range = |item: &str| {
        let single = || item.parse::<IpAddr>().map(IpNet::from);
        item.parse()
            .or_else(|_| single())
            .map_err(|_| format!("{item} is not an address or a range"))
    };
    text.split([',', ' ']).filter(|item| !item.is_empty()).map(range).collect()
}

fn header(text: &str) -> Result<String, String> {
    let name = text.to_ascii_lowercase();
    if ["x-forwarded-for", "forwarded"].contains(&name.as_str()) {
        return Err(
            "a caller can begin that header; set ANTEROOM_TRUSTED_PROXIES in its place".to_owned()
        );
    }
    let is_name =
        name.len() <= 100 && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    is_name.then_some(name).ok_or_else(|| "expected a header's name, like Fly-Client-IP".to_owned())
}
