import { mount } from 'svelte';
import App from './app/App.svelte';
import './styles/index.css';

// public/browser-check.js has run by now, and has left a notice if the browser is too old.
if (!document.getElementById('old-browser')) mount(App, { target: document.body });
