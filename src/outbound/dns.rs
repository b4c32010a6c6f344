//! Looking up the TXT records that prove a domain.

use std::{net::SocketAddr, time::Duration};

use hickory_resolver::{
    Resolver,
    config::{NameServerConfig, ResolverConfig},
    net::runtime::TokioRuntimeProvider,
    proto::rr::RData,
};

const PATIENCE: Duration = Duration::from_secs(5);

/// Empty if the name has none, and an error if nobody could say. Nothing is cached here, since
/// someone who has just made the record presses the button again.
pub async fn txt_records(server: Option<SocketAddr>, name: &str) -> Result<Vec<String>, String> {
    let builder = match server {
        Some(address) => {
            let mut server = NameServerConfig::udp_and_tcp(address.ip());
            server.connections.iter_mut().for_each(|connection| connection.port = address.port());
            let config = ResolverConfig::from_name_servers(vec![server]);
            Ok(Resolver::builder_with_config(config, TokioRuntimeProvider::default()))
        }
        None => Resolver::builder_tokio(),
    };
    let resolver =
        builder.and_then(|builder| builder.build()).map_err(|error| error.to_string())?;
    // The last dot keeps the machine's search domains out of it.
    let answer = tokio::time::timeout(PATIENCE, resolver.txt_lookup(format!("{name}."))).await;
    match answer.map_err(|_| "no answer in time")? {
        Ok(found) => {
            let texts = found.answers().iter().filter_map(|record| match &record.data {
                RData::TXT(txt) => {
                    Some(String::from_utf8_lossy(&txt.txt_data.concat()).into_owned())
                }
                _ => None,
            });
            Ok(texts.collect())
        }
        Err(error) if error.is_no_records_found() => Ok(Vec::new()),
        Err(error) => Err(error.to_string()),
    }
}
