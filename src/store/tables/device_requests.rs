//! Devices that wait for their user's answer.

use std::time::Duration;

use crate::{
    domain::{
        base::{Digest, Timestamp},
        oauth::{
            AuthorizationRequest,
            device::{Device, DeviceState, FIRST_INTERVAL, LIFETIME, Polling, UserCode},
        },
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

const POLLING: &str = "SELECT client_id, state, poll_seconds, polled_at, created_at
    FROM device_requests WHERE digest = $1";

impl FromRow for Polling {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            client_id: row.take()?,
            state: row.json()?,
            interval: Duration::from_secs(row.take::<i64>()?.unsigned_abs()),
            polled_at: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn pending_device_request(
        &self,
        code: &UserCode,
        now: Timestamp,
    ) -> Result<Option<AuthorizationRequest>> {
        let query = sql(
            "SELECT request FROM device_requests WHERE user_code = $1 AND state = $2 AND created_at > $3",
        );
        let query =
            query.bind(code.to_string()).bind(Json(DeviceState::Pending)).bind(now - LIFETIME);
        Ok(query.optional(self).await?.map(|Json(request)| request))
    }

    pub async fn polling(&self, device: Digest) -> Result<Option<Polling>> {
        sql(POLLING).bind(device).optional(self).await
    }
}

impl Tx {
    /// False if its user code is taken. It is kept past its lifetime, to tell a late poll why.
    pub async fn insert_device_request(
        &self,
        device: &Device,
        request: &AuthorizationRequest,
        now: Timestamp,
    ) -> Result<bool> {
        sql("INSERT INTO device_requests (digest, user_code, client_id, request, state, poll_seconds, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING")
        .bind(device.digest)
        .bind(device.user_code.to_string())
        .bind(&request.client_id)
        .bind(Json(request))
        .bind(Json(DeviceState::Pending))
        .bind(FIRST_INTERVAL.as_secs().cast_signed())
        .bind(now)
        .bind(now + LIFETIME * 3)
        .changes(self)
        .await
    }

    pub async fn lock_polling(&self, device: Digest) -> Result<Option<Polling>> {
        sql(POLLING).for_update(self).bind(device).optional(self).await
    }

    pub async fn save_polling(&self, device: Digest, polling: &Polling) -> Result<()> {
        sql("UPDATE device_requests SET poll_seconds = $2, polled_at = $3 WHERE digest = $1")
            .bind(device)
            .bind(polling.interval.as_secs().cast_signed())
            .bind(polling.polled_at)
            .run(self)
            .await?;
        Ok(())
    }

    /// True for the one caller that answers it in time.
    pub async fn answer_device(
        &self,
        device: Digest,
        answer: DeviceState,
        now: Timestamp,
    ) -> Result<bool> {
        sql("UPDATE device_requests SET state = $2 WHERE digest = $1 AND state = $3 AND created_at > $4")
            .bind(device)
            .bind(Json(answer))
            .bind(Json(DeviceState::Pending))
            .bind(now - LIFETIME)
            .changes(self)
            .await
    }
}
