#!/usr/bin/env bash
# Runs a command with a throw-away PostgreSQL and MariaDB on loopback, for the database tests.
#   scripts/with-databases.sh pnpm test
set -euo pipefail

folder=$(mktemp -d)
chmod 777 "$folder"
pg_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
mariadb_pid=

# PostgreSQL refuses to run as root.
as_postgres() {
  if [ "$(id -u)" = 0 ]; then (cd "$folder" && runuser -u postgres -- "$@"); else "$@"; fi
}

free_port() {
  node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => {
    process.stdout.write(String(s.address().port)); s.close(); })'
}

stop() {
  as_postgres "$pg_bin/pg_ctl" -D "$folder/postgres" -m immediate stop >/dev/null 2>&1 || true
  if [ -n "$mariadb_pid" ]; then kill "$mariadb_pid" && wait "$mariadb_pid" || true; fi
  rm -rf "$folder"
}
trap stop EXIT

pg_port=$(free_port)
as_postgres "$pg_bin/initdb" -D "$folder/postgres" -U postgres -A trust -E UTF8 --no-locale --no-sync >/dev/null
as_postgres "$pg_bin/pg_ctl" -D "$folder/postgres" -l "$folder/postgres.log" -w \
  -o "-h 127.0.0.1 -p $pg_port -k $folder -c fsync=off" start >/dev/null

mariadb_port=$(free_port)
mariadb_options=(--no-defaults --datadir="$folder/mariadb" --user="$(id -un)")
mariadb-install-db "${mariadb_options[@]}" --auth-root-authentication-method=normal >/dev/null
PATH="$PATH:/usr/sbin" mariadbd "${mariadb_options[@]}" --bind-address=127.0.0.1 --port="$mariadb_port" \
  --socket="$folder/mariadb.sock" >"$folder/mariadb.log" 2>&1 &
mariadb_pid=$!
mariadb_client=(--no-defaults --socket="$folder/mariadb.sock" --user=root)
for _ in $(seq 120); do
  mariadb-admin "${mariadb_client[@]}" ping >/dev/null 2>&1 && break
  sleep 0.5
done
mariadb "${mariadb_client[@]}" -e 'create database scenegate character set utf8mb4'

export TEST_POSTGRES_URL="postgres://postgres@127.0.0.1:$pg_port/postgres"
export TEST_MARIADB_URL="mysql://root@127.0.0.1:$mariadb_port/scenegate"
"$@"
