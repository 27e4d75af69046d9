"""The server's guards, and its workers."""

import json
import os
import socket
import time
import urllib.request
from contextlib import closing

import pytest

from drafting import CaseError
from drafting.app.examples import examples
from drafting.app.status import exit_status
from drafting.app.web import server, worker
from drafting.app.web.replies import MOST_REQUEST
from drafting.app.web.routes import Workers, application
from drafting.app.web.worker import Dropped, Worker


@pytest.fixture(scope="module")
def client():
    with closing(Workers()) as workers:
        yield application(workers).test_client()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "elsewhere.example"},
        {"Host": "localhost.elsewhere.example:8642"},
        {"Origin": "http://elsewhere.example"},
        {"Origin": "null"},
        {"Host": "localhost:8642", "Origin": "http://localhost:3000"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/examples", headers=headers).status_code == 403
    assert client.post("/open", data=b"a = 1", headers=headers).status_code == 403


def test_the_page_itself_is_served_under_a_policy(client):
    response = client.get("/", headers={"Host": "127.0.0.1:9", "Origin": "http://127.0.0.1:9"})
    policy = response.headers["Content-Security-Policy"]
    assert response.status_code == 200 and "default-src 'none'" in policy and "unsafe" not in policy
    with client.get("/static/page.js") as script:
        assert script.mimetype == "text/javascript"


@pytest.mark.parametrize(
    "path",
    ["/static/../routes.py", "/static/..%2Froutes.py", "/static/..%5Croutes.py", "/examples/..%2Fcam%2Fcam_roller"],
)
def test_no_path_that_a_request_names_is_read(client, path):
    assert client.get(path).status_code == 404


@pytest.mark.parametrize(
    ("route", "body", "status"),
    [
        ("/draw", json.dumps({"text": "#" * MOST_REQUEST}), 413),
        ("/draw", "{", 400),
        ("/draw", "[" * 100_000, 400),
        ("/draw", '{"text": 1}', 400),
        ("/form", '{"text": "", "edits": [1]}', 400),
        ("/turn", '{"text": "", "value": NaN}', 400),
    ],
    ids=range(6),
)
def test_a_request_that_is_too_large_or_malformed_is_refused_in_words(client, route, body, status):
    response = client.post(route, data=body, content_type="application/json")
    assert response.status_code == status and response.json["faults"][0]["message"]


def test_a_port_in_use_gets_a_clear_message_and_is_passed_over_if_none_was_asked_for(capsys, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert exit_status(["serve", "--no-browser", "--port", str(port)]) == 2
        assert f"port {port} is in use" in capsys.readouterr().err
        monkeypatch.setattr(server, "USUAL_PORTS", [port])
        with server.listening(None) as listener:
            assert listener.getsockname()[0] == "127.0.0.1" and listener.getsockname()[1] != port


def test_the_real_server_draws_after_a_bad_case(address):
    def draw(text):
        request = urllib.request.Request(
            f"{address}draw", json.dumps({"text": text}).encode(), {"Content-Type": "application/json"}
        )
        return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)

    with pytest.raises(urllib.error.HTTPError) as refusal:
        draw('kind = "nothing"')
    assert json.load(refusal.value)["faults"][0]["key"] == "kind"
    assert json.load(draw(examples()["four_bar"].read_text(encoding="utf-8")))["title"] == "Four-bar chain"


def is_running(process_id):
    try:
        os.kill(process_id, 0)
    except ProcessLookupError:
        return False
    return True


def test_a_worker_that_hangs_or_dies_is_replaced(monkeypatch):
    with closing(Worker(60)) as one:
        first = one.run("os:getpid")
        with pytest.raises(CaseError, match="ValueError"):
            one.run("math:sqrt", -1)
        assert one.run("os:getpid") == first
        with monkeypatch.context() as patch, pytest.raises(CaseError, match=r"stopped after 0\.2 seconds"):
            patch.setattr(one, "_seconds", 0.2)
            one.run("time:sleep", 600)
        assert not is_running(first)
        with pytest.raises(CaseError, match="stopped short"):
            one.run("os:_exit", 1)
        last = one.run("os:getpid")
    assert not is_running(last)


def test_a_job_that_nobody_waits_for_is_dropped(monkeypatch):
    monkeypatch.setattr(worker, "_GRACE", 0)
    with closing(Worker(60)) as one:
        with pytest.raises(Dropped):
            one.run("os:_exit", 1, unwanted=lambda: True)
        gone = time.monotonic() + 0.3
        with pytest.raises(Dropped):
            one.run("time:sleep", 600, unwanted=lambda: time.monotonic() > gone)
