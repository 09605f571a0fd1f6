import core = require('@scenegate/core');
import http = require('@scenegate/core/http');
import express = require('@scenegate/express');
import koa = require('@scenegate/koa');

export = { core, http, express, koa };
