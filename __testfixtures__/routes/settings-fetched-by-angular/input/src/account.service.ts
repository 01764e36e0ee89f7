import { HttpClient } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { getToken } from './auth';

@Injectable({ providedIn: 'root' })
export class ConfigService {
  settings!: { managementUrl: string };

  constructor(private http: HttpClient) {}

  async load() {
    this.settings = await firstValueFrom(this.http.get<{ managementUrl: string }>('/assets/config.json'));
  }
}

@Injectable({ providedIn: 'root' })
export class AccountService {
  constructor(private http: HttpClient, private config: ConfigService) {}

  user(id: string) {
    return this.http.get(`${this.config.settings.managementUrl}/users/${id}`, {
      headers: { Authorization: `Bearer ${getToken()}` },
    });
  }
}
