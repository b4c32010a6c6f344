//! The one client for addresses that a stranger chose: https, no redirect, capped in size and time,
//! and no special-use address once the name is resolved.

use super::web::max_age;
use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use ipnet::IpNet;
use reqwest::{
    Client, StatusCode,
    dns::{Addrs, Name, Resolve, Resolving},
    header::ACCEPT,
};
use serde_json::Value;
use tokio::sync::OnceCell;
use url::{Host, Url};

use super::{web, web::Reply};

const TIMEOUT: Duration = Duration::from_secs(5);
const NOT_PUBLIC: &str = "it has no public address";

/// IANA's special-purpose ranges, with multicast and the reserved ones. Of IPv6 only 2000::/3 is
/// given out, so those outside it need no line.
const SPECIAL_USE: &str = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 \
    172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.31.196.0/24 192.52.193.0/24 192.88.99.0/24 \
    192.168.0.0/16 192.175.48.0/24 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 \
    2001::/23 2001:db8::/32 2002::/16 2620:4f:8000::/48 3fff::/20";

pub struct Guarded {
    rule: AddressRule,
    client: OnceCell<Client>,
}

pub struct Document {
    pub json: Value,
    /// For how long its server lets it be kept, if it says.
    pub max_age: Option<Duration>,
}

#[derive(Clone, Copy)]
struct AddressRule {
    allows_loopback: bool,
}

impl Guarded {
    /// Loopback is only for a server that is on it too, as in development.
    pub fn new(allows_loopback: bool) -> Self {
        Self { rule: AddressRule { allows_loopback }, client: OnceCell::new() }
    }

    pub async fn get(&self, url: &str, max_bytes: usize) -> Result<Document, String> {
        let url = self.rule.check(url)?;
        // A proxy would resolve the name where the rule cannot see it.
        let build = || async {
            let builder = web::builder().no_proxy().dns_resolver(Arc::new(self.rule));
            builder.https_only(true).pool_max_idle_per_host(0).timeout(TIMEOUT).build()
        };
        let client = self.client.get_or_try_init(build).await.map_err(web::describe)?;
        let reply =
            Reply::to(client.get(url).header(ACCEPT, "application/json"), max_bytes).await?;
        if reply.status != StatusCode::OK {
            return Err(format!("status {}", reply.status));
        }
        Ok(Document { json: reply.json()?, max_age: max_age(&reply.headers) })
    }
}

impl AddressRule {
    fn allows(self, ip: IpAddr) -> bool {
        let is_given_out = match ip {
            IpAddr::V4(_) => true,
            IpAddr::V6(ip) => ip.segments()[0] >> 13 == 0b001,
        };
        // A range that did not parse would refuse everything.
        let is_outside =
            |range: &str| range.parse::<IpNet>().is_ok_and(|range| !range.contains(&ip));
        (is_given_out && SPECIAL_USE.split(' ').all(is_outside))
            || (self.allows_loopback && ip.is_loopback())
    }

    /// A host that is a number never reaches the resolver.
    fn check(self, url: &str) -> Result<Url, &'static str> {
        let url =
            Url::parse(url).ok().filter(|url| url.scheme() == "https").ok_or("it is not https")?;
        match url.host() {
            Some(Host::Ipv4(ip)) if !self.allows(ip.into()) => Err(NOT_PUBLIC),
            Some(Host::Ipv6(ip)) if !self.allows(ip.into()) => Err(NOT_PUBLIC),
            _ => Ok(url),
        }
    }

    fn sift(
        self,
        found: impl Iterator<Item = SocketAddr>,
    ) -> Result<Vec<SocketAddr>, &'static str> {
        let allowed = Vec::from_iter(found.filter(|address| self.allows(address.ip())));
        if allowed.is_empty() { Err(NOT_PUBLIC) } else { Ok(allowed) }
    }
}

/// What is dialled is what was judged, so a name cannot change its address in between.
impl Resolve for AddressRule {
    fn resolve(&self, name: Name) -> Resolving {
        let rule = *self;
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?;
            Ok(Box::new(rule.sift(found)?.into_iter()) as Addrs)
        })
    }
}

/// The rule as plain functions. Nothing here opens a socket.
#[cfg(test)]
mod tests {
    use super::*;

    const DEPLOYED: AddressRule = AddressRule { allows_loopback: false };
    const ON_LOOPBACK: AddressRule = AddressRule { allows_loopback: true };

    #[test]
    fn only_public_addresses_pass_and_loopback_only_from_loopback() {
        let public = "1.1.1.1 100.128.0.1 172.32.0.1 223.255.255.1 2606:4700::1 2001:200::1";
        let special = "0.0.0.0 10.1.2.3 100.100.100.200 169.254.169.254 172.31.255.255 192.0.0.8 \
            192.168.0.1 198.19.0.1 203.0.113.7 224.0.0.1 255.255.255.255 :: ::ffff:127.0.0.1 \
            ::ffff:1.1.1.1 ::10.0.0.1 64:ff9b::a00:1 2001::1 2001:db8::1 2002:a00:1:: fc00::1 \
            fd00:ec2::254 fe80::1 ff02::1";
        for (addresses, expected) in [
            (public, [true, true]),
            (special, [false, false]),
            ("127.0.0.1 127.9.9.9 ::1", [false, true]),
        ] {
            for ip in addresses.split(' ') {
                assert_eq!(
                    [DEPLOYED, ON_LOOPBACK].map(|rule| rule.allows(ip.parse().unwrap())),
                    expected,
                    "{ip}"
                );
            }
        }
    }

    #[test]
    fn no_spelling_of_a_number_and_no_mixed_answer_gets_past_it() {
        for url in [
            "http://example.com/a",
            "https://2130706433/a",
            "https://0x0a.1/a",
            "https://[::ffff:a00:1]/a",
            "https://example.com@10.0.0.1/a",
        ] {
            assert!(DEPLOYED.check(url).is_err(), "{url}");
        }
        assert!(DEPLOYED.check("https://example.com/a").is_ok());
        let [private, public] = ["10.0.0.1:443", "1.1.1.1:443"].map(|text| text.parse().unwrap());
        assert_eq!(DEPLOYED.sift([private, public].into_iter()), Ok(vec![public]));
        assert_eq!(DEPLOYED.sift([private].into_iter()), Err(NOT_PUBLIC));
    }
}
