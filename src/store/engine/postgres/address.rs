//! A `postgres://` address: its parameters, and when the server has to prove who it is.

use std::net::IpAddr;

use sqlx::postgres::{PgConnectOptions, PgSslMode};
use url::Url;

const EXPECTED: &str = "expected postgres://USER:PASSWORD@HOST/DATABASE; in a password write / as \
    %2F, # as %23 and ? as %3F";

pub const ABOUT_TLS: &str = "In the database's address, sslrootcert=FILE names your provider's \
    certificate authority, and host=NAME&hostaddr=IP the name in its certificate. Inside a network \
    that you trust, sslmode=no-verify takes any certificate and sslmode=disable does without TLS";

/// sqlx sees to these. It passes over any that it does not know.
const LEFT_TO_SQLX: &str = "host hostaddr port dbname user password application_name options \
    sslcert ssl-cert sslkey ssl-key statement-cache-capacity";

/// No public name ends in one of these.
const PRIVATE_ENDINGS: [&str; 7] =
    [".localhost", ".local", ".internal", ".svc", ".lan", ".home.arpa", ".flycast"];

pub fn parse(text: &str) -> Result<PgConnectOptions, String> {
    let given = Url::parse(text).ok().filter(|url| url.fragment().is_none()).ok_or(EXPECTED)?;
    let mut url = given.clone();
    url.set_query(None);
    let (mut mode, mut roots, mut wants_binding, mut hostaddr) = (None, None, false, None);
    for (name, value) in given.query_pairs() {
        match (&*name, &*value) {
            ("sslmode" | "ssl-mode", _) => mode = Some(value.to_lowercase()),
            ("sslrootcert" | "ssl-root-cert" | "ssl-ca", _) => roots = Some(value.into_owned()),
            // sqlx cannot bind. A checked certificate shuts out the same man in the middle.
            ("channel_binding", "require") => wants_binding = true,
            // These ask for what we do anyway.
            ("channel_binding" | "gssencmode", "prefer" | "disable")
            | ("target_session_attrs", "any" | "read-write" | "primary") => {}
            _ if LEFT_TO_SQLX.split(' ').any(|known| known == name)
                || name.starts_with("options[") =>
            {
                hostaddr = hostaddr.or((name == "hostaddr").then(|| value.to_string()));
                url.query_pairs_mut().append_pair(&name, &value);
            }
            ("ssl" | "tls", _) => {
                return Err(format!("write sslmode=verify-full in place of {name}"));
            }
            // Anything else may be the end of a password with a `?` in it.
            _ if name.chars().all(|c| c.is_ascii_alphabetic() || c == '_')
                && !value.contains('@') =>
            {
                return Err(format!("the parameter {name} would have no effect; remove it"));
            }
            _ => return Err(EXPECTED.to_owned()),
        }
    }
    let options: PgConnectOptions = url.as_str().parse().map_err(|_| EXPECTED)?;
    let roots = roots.or_else(|| std::env::var("PGSSLROOTCERT").ok());
    let asks_for_proof = wants_binding || roots.is_some();
    let is_public = options.get_socket().is_none()
        && hostaddr.as_deref().into_iter().chain([options.get_host()]).any(is_public);
    let mode = match mode.as_deref() {
        Some("no-verify") => None,
        Some(mode) => Some(mode.parse().map_err(|_| {
            "sslmode must be verify-full, require, prefer, no-verify or disable".to_owned()
        })?),
        None => Some(options.get_ssl_mode()),
    };
    let options = options.ssl_mode(match mode {
        None | Some(PgSslMode::Disable) if asks_for_proof => {
            return Err("sslmode turns off the check that sslrootcert or channel_binding asks \
                        for; remove one"
                .to_owned());
        }
        None => PgSslMode::Require,
        Some(PgSslMode::Disable) => PgSslMode::Disable,
        // sqlx always trusts the system's roots too, and anybody can get a certificate from those.
        // So the name is checked whenever the certificate is.
        Some(PgSslMode::VerifyCa) => PgSslMode::VerifyFull,
        Some(_) if asks_for_proof || is_public => PgSslMode::VerifyFull,
        Some(mode) => mode,
    });
    Ok(match roots.as_deref() {
        None => options,
        Some("system") => options.ssl_root_cert_from_pem(Vec::new()),
        Some(file) => options.ssl_root_cert_from_pem(
            std::fs::read(file).map_err(|error| format!("cannot read sslrootcert: {error}"))?,
        ),
    })
}

/// Judged by the name alone: whoever could forge its address could also pass for the server.
fn is_public(host: &str) -> bool {
    let host = host.trim_matches(['[', ']', '.']).to_lowercase();
    match host.parse().map(|ip: IpAddr| ip.to_canonical()) {
        Ok(IpAddr::V4(ip)) => {
            let is_shared = matches!(ip.octets(), [100, 64..128, ..]);
            !(ip.is_loopback() || ip.is_private() || ip.is_link_local() || is_shared)
        }
        Ok(IpAddr::V6(ip)) => {
            !(ip.is_loopback() || ip.is_unique_local() || ip.is_unicast_link_local())
        }
        Err(_) => {
            let is_name = host.contains('.') && !host.starts_with('/');
            is_name && !PRIVATE_ENDINGS.iter().any(|ending| host.ends_with(ending))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn a_public_host_is_verified_unless_the_address_says_not_to() {
        for (rest, mode) in [
            ("db.example.com/a", "VerifyFull"),
            ("db.example.com/a?sslmode=require", "VerifyFull"),
            ("db.example.com/a?sslmode=allow", "VerifyFull"),
            ("203.0.113.7/a?sslmode=prefer", "VerifyFull"),
            ("[2001:db8::7]/a", "VerifyFull"),
            ("db/a?host=db.example.com", "VerifyFull"),
            ("db/a?hostaddr=203.0.113.7", "VerifyFull"),
            ("db/a?sslmode=verify-ca", "VerifyFull"),
            ("db.example.com/a?sslmode=no-verify", "Require"),
            ("db.example.com/a?sslmode=disable", "Disable"),
            ("db/a?sslmode=require", "Require"),
            ("db.ns.svc.cluster.local/a?sslmode=prefer", "Prefer"),
            ("10.0.0.7/a?sslmode=prefer", "Prefer"),
            ("[fd00::7]/a?sslmode=prefer", "Prefer"),
            ("db.example.com/a?sslmode=prefer&host=/run/postgresql", "Prefer"),
        ] {
            let options = parse(&format!("postgres://u:p@{rest}")).unwrap();
            assert_eq!(format!("{:?}", options.get_ssl_mode()), mode, "{rest}");
        }
    }
}
