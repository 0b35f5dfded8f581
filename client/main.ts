import { mount } from 'svelte';
import App from './app/App.svelte';
import { startStaticSite } from './app/static-site.ts';
import { HAS_SERVER } from './lib/browser/site.ts';
import './styles/index.css';

// public/browser-check.js has run by now, and has left a notice if the site cannot run.
if (!document.getElementById('old-browser')) {
  if (!HAS_SERVER) startStaticSite();
  mount(App, { target: document.body });
}
